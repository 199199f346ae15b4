package postgres

import (
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"syscall"
)

// keepFreedMemory stops glibc from returning a statement's memory to the kernel, only to fault it in for the next.
const keepFreedMemory = "GLIBC_TUNABLES=glibc.malloc.trim_threshold=33554432:glibc.malloc.mmap_threshold=16777216:glibc.malloc.top_pad=1048576"

// launcher runs PostgreSQL's programs on a cluster's directory.
type launcher struct {
	binDir  string
	account *syscall.Credential // nil: the caller's own
}

// command prepares a program that holds lock for as long as it or a child lives.
//
// Under another account the program may be unable to walk to dir: root's home
// is closed, and so is the data directory. It therefore inherits dir as an open
// descriptor and names it through /proc, which opens nothing else to it.
func (l launcher) command(program string, dir, lock *os.File, args ...string) *exec.Cmd {
	path := dir.Name()
	if l.account != nil && hasProcFS() {
		path = "/proc/self/fd/3"
	}
	//nolint:noctx // The server outlives the call that starts it.
	cmd := exec.Command(filepath.Join(l.binDir, program), append([]string{"-D", path}, args...)...)
	cmd.ExtraFiles = []*os.File{dir, lock}
	cmd.Dir = "/"
	cmd.Env = []string{"LC_ALL=C", "TZ=UTC", "PATH=/usr/bin:/bin", "LD_LIBRARY_PATH=" + os.Getenv("LD_LIBRARY_PATH"), keepFreedMemory}
	// In a session of its own it misses the terminal's Ctrl-C, so requests in flight can finish.
	cmd.SysProcAttr = &syscall.SysProcAttr{Setsid: true, Credential: l.account}
	return cmd
}

// advice names a likely cause of a failure to run, where there is one.
func (l launcher) advice() string {
	if l.account == nil || hasProcFS() {
		return ""
	}
	return fmt.Sprintf("\nPostgreSQL runs as user %d, who must be able to enter every directory on the way to its own. "+
		"Choose such a --data, or run Cairn as an ordinary user.", l.account.Uid)
}

func hasProcFS() bool {
	_, err := os.Stat("/proc/self/fd")
	return err == nil
}
