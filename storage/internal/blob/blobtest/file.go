package blobtest

import (
	"errors"
	"os"
)

// file stays open until the power is cut, so that it can be cut short under whatever name it has by then.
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
