package link_test

import (
	"reflect"
	"testing"

	"meander/core/notation"
	"meander/internal/link"
)

const everyKey = "v=1&example=tour&paper=2.11&step=loops.2&from=loops.1&to=loops.6&push=1&pushes=f3:b:c&hole=2&show=twice&zoom=2.50&at=0.25000&table=0&was=example%3Dsquare&did=mend&told=1&grid=1;2&ask=pair&note=Look%2E&follow=1" +
	"&course=abc&practice=7&lesson=3&tried=hint&theme=dark&embed=1&board=0&present=1&play=1&pane=text&speed=2&moments=1&stride=1&typed=x&draft=f:"

func TestEveryFieldIsParsedAndPrinted(t *testing.T) {
	r, err := link.Parse(everyKey, notation.PageLimits())
	if err != nil || r.Ignored != nil || r.String() != everyKey {
		t.Fatal(err, r.Ignored, r.String())
	}
	var requireSet func(v reflect.Value, name string)
	requireSet = func(v reflect.Value, name string) {
		if v.IsZero() {
			t.Errorf("no key sets %s", name)
		}
		if v.Kind() == reflect.Struct && v.Type() != reflect.TypeFor[link.Problem]() {
			for i := range v.NumField() {
				requireSet(v.Field(i), name+"."+v.Type().Field(i).Name)
			}
		}
	}
	requireSet(reflect.ValueOf(r.Link), "Link")
}
