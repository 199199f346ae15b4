package blob

import (
	"os"

	"golang.org/x/sys/unix"
)

// writeBackEvery is how much is written before the disk is told to start on it.
const writeBackEvery = 2 << 20

// eagerFile makes the disk start writing while the rest of the content still arrives, which leaves little
// for the final sync to wait for.
type eagerFile struct {
	file             *os.File
	written, started int64
}

func writingBack(file *os.File) File { return &eagerFile{file: file} }

func (f *eagerFile) Write(data []byte) (int, error) {
	n, err := f.file.Write(data)
	f.written += int64(n)
	if f.written-f.started >= writeBackEvery {
		// This is only a hint. It waits for nothing, so a failed write is still reported by Sync.
		_ = unix.SyncFileRange(int(f.file.Fd()), f.started, f.written-f.started, unix.SYNC_FILE_RANGE_WRITE)
		f.started = f.written
	}
	return n, err
}

func (f *eagerFile) Sync() error  { return f.file.Sync() }
func (f *eagerFile) Close() error { return f.file.Close() }
