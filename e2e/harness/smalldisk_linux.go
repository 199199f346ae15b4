package harness

import (
	"bufio"
	"context"
	"errors"
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"syscall"
	"testing"
)

// SmallDisk is a file system in memory that a test may fill.
type SmallDisk struct {
	Dir string

	t testing.TB
}

// NewSmallDisk mounts one in the mount namespace of a child process, and reaches it through /proc.
// It is gone when the test ends, however that happens. An ordinary user needs user namespaces.
func NewSmallDisk(t testing.TB, mebibytes, inodes int) *SmallDisk {
	t.Helper()
	dir := TempDir(t)
	options := fmt.Sprintf("size=%dm,nr_inodes=%d,mode=755", mebibytes, inodes)
	holder := exec.CommandContext(context.Background(), "sh", "-c", `mount -t tmpfs -o "$1" cairn-test "$2" && echo mounted && exec cat`, "sh", options, dir)
	holder.Stderr = t.Output()
	holder.SysProcAttr = &syscall.SysProcAttr{Unshareflags: syscall.CLONE_NEWNS}
	if os.Geteuid() != 0 {
		holder.SysProcAttr.Cloneflags = syscall.CLONE_NEWUSER
		holder.SysProcAttr.UidMappings = []syscall.SysProcIDMap{{HostID: os.Geteuid(), Size: 1}}
		holder.SysProcAttr.GidMappings = []syscall.SysProcIDMap{{HostID: os.Getegid(), Size: 1}}
	}
	input, err := holder.StdinPipe()
	Must(t, err)
	output, err := holder.StdoutPipe()
	Must(t, err)
	if err := holder.Start(); err != nil {
		cannotMount(t, err)
	}
	t.Cleanup(func() {
		_ = input.Close()
		_ = holder.Wait()
	})
	if _, err := bufio.NewReader(output).ReadString('\n'); err != nil {
		cannotMount(t, err)
	}
	return &SmallDisk{Dir: fmt.Sprintf("/proc/%d/root%s", holder.Process.Pid, dir), t: t}
}

func cannotMount(t testing.TB, cause error) {
	t.Helper()
	if os.Geteuid() != 0 {
		t.Skipf("this system lets only root mount a file system: %v", cause)
	}
	t.Fatalf("cannot mount a small file system; a container needs CAP_SYS_ADMIN for that: %v", cause)
}

// Free is how many bytes are left.
func (d *SmallDisk) Free() int64 {
	d.t.Helper()
	var stat syscall.Statfs_t
	Must(d.t, syscall.Statfs(d.Dir, &stat))
	return int64(stat.Bavail) * stat.Frsize
}

func (d *SmallDisk) filler() string { return filepath.Join(d.Dir, "another-program") }

// Fill takes every byte that is left, as another program would.
func (d *SmallDisk) Fill() {
	d.t.Helper()
	file, err := os.OpenFile(d.filler(), os.O_WRONLY|os.O_APPEND|os.O_CREATE, 0o600)
	Must(d.t, err)
	defer file.Close()
	block := make([]byte, 1<<20)
	for {
		_, err := file.Write(block)
		if errors.Is(err, syscall.ENOSPC) {
			return
		}
		Must(d.t, err)
	}
}

// Unfill removes what Fill wrote.
func (d *SmallDisk) Unfill() {
	d.t.Helper()
	Must(d.t, os.Remove(d.filler()))
}
