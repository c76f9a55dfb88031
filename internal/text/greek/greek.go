// Package greek relates Greek letters to their TeX commands.
package greek

import (
	"slices"
	"strings"
)

// letters and commands correspond, in order. Where a letter has two commands, the first looks more like it.
var (
	letters  = []rune("αβγδεζηθικλμνξπρσςτυφχψωΓΔΘΛΞΠΣΥΦΨΩεφθρπο")
	commands = strings.Fields(`\alpha \beta \gamma \delta \varepsilon \zeta \eta \theta \iota \kappa \lambda \mu
		\nu \xi \pi \rho \sigma \varsigma \tau \upsilon \varphi \chi \psi \omega
		\Gamma \Delta \Theta \Lambda \Xi \Pi \Sigma \Upsilon \Phi \Psi \Omega
		\epsilon \phi \vartheta \varrho \varpi \omicron`)
)

// Letter returns the letter for a command such as \alpha.
func Letter(command string) (rune, bool) {
	if command == "" { // The lexer asks at every name, so this spares it the search.
		return 0, false
	}
	if i := slices.Index(commands, command); i >= 0 {
		return letters[i], true
	}
	return 0, false
}

// TeX returns a letter as TeX's math mode writes it. For those that look like
// Latin letters, TeX has no command and uses the Latin letter.
func TeX(letter rune) (string, bool) {
	if i := slices.Index([]rune("οΑΒΕΖΗΙΚΜΝΟΡΤΧ"), letter); i >= 0 {
		return "oABEZHIKMNOPTX"[i : i+1], true
	}
	if i := slices.Index(letters, letter); i >= 0 {
		return commands[i], true
	}
	return "", false
}
