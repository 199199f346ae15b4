package main

import "testing"

func TestOnlyAClauseThatTheConditionTestsIsAllowed(t *testing.T) {
	for statement, allowed := range map[string]bool{
		`if err := f(); err != nil {}`:           true,
		`if v.Name, err = f(); err != nil {}`:    true,
		`switch n := f(); { case n > 0: }`:       true,
		`if v.ACL = nil; v.Checksum != nil {}`:   false,
		`if count++; count > 1 {}`:               false,
		`if f(); done {}`:                        false,
		`if a, b = f(), g(); b != nil {}`:        false,
		`switch v.Name = ""; kind { case one: }`: false,
	} {
		places, err := check("example.go", "package p\nfunc _() {\n"+statement+"\n}")
		if err != nil {
			t.Fatal(err)
		}
		if got := len(places) == 0; got != allowed {
			t.Errorf("%s: allowed is %v, want %v", statement, got, allowed)
		}
	}
}
