package postgres

import (
	"errors"
	"fmt"
	"os"
	"os/exec"
	"os/user"
	"path/filepath"
	"strconv"
	"syscall"
)

// keepFreedMemory stops glibc from returning a statement's memory to the kernel, only to fault it in for the next.
const keepFreedMemory = "GLIBC_TUNABLES=glibc.malloc.trim_threshold=33554432:glibc.malloc.mmap_threshold=16777216:glibc.malloc.top_pad=1048576"

// launcher runs PostgreSQL's programs on a cluster's directory.
type launcher struct {
	binDir  string
	account *syscall.Credential // nil: the caller's own
}

// command prepares a program that keeps lock for as long as it, or any child of it, lives.
//
// Under another account the program may be unable to reach dir by its path, since neither root's home nor
// the data directory lets other users in. It therefore inherits dir as an open descriptor and names it
// through /proc, which gives it access to nothing else.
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
	// In a session of its own it does not get the terminal's Ctrl-C, so requests in flight can finish.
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

// serviceAccounts are the accounts that may own a cluster that root creates. PostgreSQL refuses to run as root.
var serviceAccounts = []string{"postgres", "_postgres", "nobody"}

// accountForNewCluster returns the account that PostgreSQL is to run as. Nil means this process's own.
func accountForNewCluster() (*syscall.Credential, error) {
	if os.Geteuid() != 0 {
		return nil, nil
	}
	for _, name := range serviceAccounts {
		account, err := user.Lookup(name)
		if err != nil {
			continue
		}
		uid, uidErr := strconv.ParseUint(account.Uid, 10, 32)
		gid, gidErr := strconv.ParseUint(account.Gid, 10, 32)
		if uidErr == nil && gidErr == nil {
			return &syscall.Credential{Uid: uint32(uid), Gid: uint32(gid)}, nil
		}
	}
	return nil, errors.New(`PostgreSQL cannot run as root, and there is no user "postgres" to run it as: create one, or run Cairn as an ordinary user`)
}

// accountForCluster returns the account that runs an existing cluster, which is its owner. Nil means this
// process's own.
func accountForCluster(dir string) (*syscall.Credential, error) {
	info, err := os.Stat(dir)
	if err != nil {
		return nil, err
	}
	owner := info.Sys().(*syscall.Stat_t)
	switch {
	case os.Geteuid() != 0:
		return nil, nil
	case owner.Uid == 0:
		return nil, fmt.Errorf("%s belongs to root, as whom PostgreSQL cannot run: run chown -R postgres: %q", dir, dir)
	}
	return &syscall.Credential{Uid: owner.Uid, Gid: owner.Gid}, nil
}
