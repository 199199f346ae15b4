package pgtest

import (
	"flag"
	"os"

	"golang.org/x/sys/unix"
)

const (
	memoryDir  = "/dev/shm"
	roomNeeded = 4 << 30
)

// KeepFilesInMemory moves the temporary directory to memory, where clusters are cheap to make and to sync.
// No test cuts the machine's power, so none can tell the difference. It does nothing for benchmarks, or if
// TMPDIR is set.
func KeepFilesInMemory() {
	flag.Parse()
	var space unix.Statfs_t
	if os.Getenv("TMPDIR") != "" || flag.Lookup("test.bench").Value.String() != "" || unix.Statfs(memoryDir, &space) != nil {
		return
	}
	if space.Bavail*uint64(space.Bsize) >= roomNeeded && runsPrograms(memoryDir) {
		_ = os.Setenv("TMPDIR", memoryDir)
	}
}

func runsPrograms(dir string) bool {
	probe, err := os.CreateTemp(dir, "cairn-probe-")
	if err != nil {
		return false
	}
	defer os.Remove(probe.Name())
	defer probe.Close()
	return probe.Chmod(0o700) == nil && unix.Access(probe.Name(), unix.X_OK) == nil
}
