// Package blobtest simulates a disk for tests. After a power cut it keeps only what POSIX promises to keep.
package blobtest

import (
	"errors"
	"os"
	"path/filepath"
	"slices"
	"sync"

	"cairn/storage/internal/blob"
)

// Disk changes real files, and remembers how to take back whatever has not been synced.
// A file's sync keeps its bytes, and its directory's sync keeps its name.
type Disk struct {
	// Skip, if set, selects paths whose syncs do nothing, as if the call had been removed from the code.
	Skip func(path string) bool

	real  blob.RealDisk
	mutex sync.Mutex
	files []*file
	names []nameChange
	fault Fault
	calls int
}

// nameChange is a change to a directory that has not been synced since.
type nameChange struct {
	dir  string
	undo func() error
}

// Fault makes one call to the Disk fail with Err. Calls are counted from 1.
type Fault struct {
	Call int
	Err  error
	// Lasts makes all later calls fail too.
	Lasts bool
}

// Inject replaces the fault, and reports whether the former one was reached.
func (d *Disk) Inject(fault Fault) (reached bool) {
	d.mutex.Lock()
	defer d.mutex.Unlock()
	reached = d.fault.Err != nil && d.calls >= d.fault.Call
	d.fault = fault
	d.calls = 0
	return reached
}

func (d *Disk) call(do func() error) error {
	d.mutex.Lock()
	defer d.mutex.Unlock()
	d.calls++
	if d.calls == d.fault.Call || d.fault.Lasts && d.calls > d.fault.Call {
		return d.fault.Err
	}
	return do()
}

// CutPower drops all that was not synced.
func (d *Disk) CutPower() (err error) {
	d.mutex.Lock()
	defer d.mutex.Unlock()
	for _, f := range d.files {
		err = errors.Join(err, f.dropUnsynced())
	}
	for _, change := range slices.Backward(d.names) {
		err = errors.Join(err, change.undo())
	}
	d.files, d.names = nil, nil
	return err
}

// changeName runs a change that creates, replaces or removes path, and remembers how to undo it.
func (d *Disk) changeName(path string, change func() error) error {
	return d.call(func() error {
		undo := func() error { return os.RemoveAll(path) }
		if former, err := os.ReadFile(path); err == nil {
			undo = func() error { return os.WriteFile(path, former, 0o600) }
		}
		if err := change(); err != nil {
			return err
		}
		d.names = append(d.names, nameChange{filepath.Dir(path), undo})
		return nil
	})
}

func (d *Disk) Mkdir(path string) error {
	return d.changeName(path, func() error { return d.real.Mkdir(path) })
}

func (d *Disk) Remove(path string) error {
	return d.changeName(path, func() error { return d.real.Remove(path) })
}

func (d *Disk) Rename(from, to string) error {
	return d.changeName(to, func() error { return d.real.Rename(from, to) })
}

func (d *Disk) Create(path string) (blob.File, error) {
	created := &file{disk: d, path: path}
	return created, d.changeName(path, func() (err error) {
		created.real, err = os.OpenFile(path, os.O_WRONLY|os.O_CREATE|os.O_EXCL, 0o600)
		if err != nil {
			return err
		}
		d.files = append(d.files, created)
		return nil
	})
}

func (d *Disk) SyncDir(path string) error {
	return d.call(func() error {
		_, err := os.Stat(path)
		if err == nil && !d.skips(path) {
			d.names = slices.DeleteFunc(d.names, func(change nameChange) bool { return change.dir == path })
		}
		return err
	})
}

func (d *Disk) skips(path string) bool { return d.Skip != nil && d.Skip(path) }

// file stays open until the power is cut, so that it can then be truncated even if it has been renamed.
type file struct {
	disk            *Disk
	path            string
	real            *os.File
	written, synced int64
	// lost is set by a failed sync. As on Linux, the next one succeeds without saving those bytes.
	lost bool
}

func (f *file) Write(data []byte) (n int, err error) {
	err = f.disk.call(func() (err error) {
		n, err = f.real.Write(data)
		f.written += int64(n)
		return err
	})
	return n, err
}

func (f *file) Sync() error {
	err := f.disk.call(func() error {
		if !f.lost && !f.disk.skips(f.path) {
			f.synced = f.written
		}
		return nil
	})
	f.lost = f.lost || err != nil
	return err
}

func (f *file) Close() error { return f.disk.call(func() error { return nil }) }

func (f *file) dropUnsynced() error { return errors.Join(f.real.Truncate(f.synced), f.real.Close()) }
