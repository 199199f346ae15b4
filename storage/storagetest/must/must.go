// Package must stops a test at an error that the test does not expect.
package must

// T is the part of a test that this package needs. The tests of packages testing and rapid both have it.
type T interface {
	Helper()
	Fatal(args ...any)
}

// OK fails the test if err is not nil.
func OK(t T, err error) {
	t.Helper()
	if err != nil {
		t.Fatal(err)
	}
}

// Get takes the results of a call, and gives the value or fails the test:
//
//	file := must.Get(os.Open(name))(t)
//
// The test comes last, because Go allows no other argument beside a call with two results.
func Get[V any](value V, err error) func(T) V {
	return func(t T) V {
		t.Helper()
		OK(t, err)
		return value
	}
}
