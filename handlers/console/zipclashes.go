package console

import (
	"slices"
	"strings"
)

// clashFinder finds the files that have the name of a folder in the same
// archive. It holds each key back until the walk has passed where that folder
// would be: "a.txt" comes between "a" and "a/b".
type clashFinder struct {
	// folders are the selected ones, which the walk reaches after every selected file.
	folders []string
	emit    func(key string, clashes bool) error
	// pending holds the keys that have not been emitted. Each is a prefix of the next, so there are few.
	pending []string
}

func (f *clashFinder) add(key string) error {
	err := f.release(key)
	f.pending = append(f.pending, key)
	return err
}

func (f *clashFinder) flush() error { return f.release("") }

// release emits each pending key for which next shows whether a folder of the same name exists.
func (f *clashFinder) release(next string) error {
	for _, key := range slices.Backward(f.pending) {
		folder := key + "/"
		if strings.HasPrefix(next, key) && next < folder {
			return nil
		}
		within := func(name string) bool { return strings.HasPrefix(name, folder) }
		f.pending = f.pending[:len(f.pending)-1]
		if err := f.emit(key, within(next) || slices.ContainsFunc(f.folders, within)); err != nil {
			return err
		}
	}
	return nil
}
