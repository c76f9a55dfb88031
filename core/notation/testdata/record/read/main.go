// Read takes a JSON list of texts and prints a JSON list of their canonical
// forms, with "refused" for a refusal. Record builds it inside each release.
package main

import (
	"encoding/json"
	"log"
	"os"

	"meander/core/notation"
)

func main() {
	var texts []string
	if err := json.NewDecoder(os.Stdin).Decode(&texts); err != nil {
		log.Fatal(err)
	}
	var readings []string
	for _, text := range texts {
		reading := "refused"
		if doc, err := notation.Parse(text, notation.PageLimits()); err == nil {
			reading = notation.Format(doc.Problem)
		}
		readings = append(readings, reading)
	}
	if err := json.NewEncoder(os.Stdout).Encode(readings); err != nil {
		log.Fatal(err)
	}
}
