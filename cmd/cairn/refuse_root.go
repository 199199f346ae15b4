package main

import (
	"cmp"
	"fmt"
	"os"
	"os/user"
	"path/filepath"
	"strconv"
	"syscall"
)

// refuseRootOnAnothersData refuses to run as root on a data directory that another user serves. Root would leave
// files there that the server could not open.
func refuseRootOnAnothersData(dataDir string) error {
	owner := serverUID(dataDir)
	if os.Geteuid() != 0 || owner == 0 {
		return nil
	}
	var name string
	if account, err := user.LookupId(strconv.Itoa(owner)); err == nil {
		name = account.Username
	}
	return fmt.Errorf("%s is served by another user, who could not open the files that root would write: run this with sudo -u %s",
		dataDir, cmp.Or(name, fmt.Sprintf(`\#%d`, owner)))
}

// serverUID is the user who has served a data directory, or 0 if nobody has.
func serverUID(dataDir string) int {
	info, err := os.Stat(filepath.Join(dataDir, serverLockName))
	if err != nil {
		return 0
	}
	return int(info.Sys().(*syscall.Stat_t).Uid)
}
