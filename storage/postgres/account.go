package postgres

import (
	"errors"
	"fmt"
	"os"
	"os/user"
	"strconv"
	"syscall"
)

// serviceAccounts may own a cluster that root creates, since PostgreSQL refuses to run as root.
var serviceAccounts = []string{"postgres", "_postgres", "nobody"}

// accountForNewCluster returns whom PostgreSQL runs as; nil means the caller.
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

// accountForCluster returns the owner of an existing cluster; nil means the caller.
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
