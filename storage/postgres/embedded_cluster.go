package postgres

import (
	"context"
	"errors"
	"fmt"
	"io/fs"
	"os"
	"path/filepath"
	"strconv"
	"strings"
	"syscall"
)

const (
	clusterDirName = "postgres"
	superuser      = "cairn"
)

// cluster is the embedded server's directory, and the means to run it.
type cluster struct {
	launcher
	dir       string
	throwaway bool
	// installed finds the installed versions of PostgreSQL. That runs each postgres program that it finds, so
	// it is not called, and binDir stays empty, for a server that is up already.
	installed func() installations
}

func (c *cluster) logPath() string { return c.dir + ".log" }

// HasCluster reports whether dataDir holds an embedded database.
func HasCluster(dataDir string) bool {
	_, err := os.Stat(filepath.Join(dataDir, clusterDirName, "PG_VERSION"))
	return !errors.Is(err, fs.ErrNotExist)
}

// inspectCluster decides which programs and which account run the cluster, whether it exists or is yet to
// be created. It changes nothing.
func inspectCluster(ctx context.Context, options Options) (*cluster, error) {
	dir, err := filepath.Abs(filepath.Join(options.DataDir, clusterDirName))
	if err != nil {
		return nil, err
	}
	c := &cluster{dir: dir, throwaway: options.Throwaway}
	c.installed = func() installations { return findInstallations(context.WithoutCancel(ctx), options.BinDir) }
	if c.pidFileLine(statusLine) == "ready" {
		return c, nil
	}
	if entries, _ := os.ReadDir(dir); len(entries) > 0 || HasCluster(options.DataDir) {
		return c, c.planExisting()
	}
	if c.binDir, err = c.installed().newest(); err != nil {
		return nil, err
	}
	c.account, err = accountForNewCluster()
	return c, err
}

func (c *cluster) planExisting() error {
	version, err := os.ReadFile(filepath.Join(c.dir, "PG_VERSION"))
	if errors.Is(err, fs.ErrPermission) {
		return fmt.Errorf("run Cairn as the user who created this data directory: %w", err)
	}
	if err != nil {
		return fmt.Errorf("%s is not a PostgreSQL data directory: %w", c.dir, err)
	}
	major, err := strconv.Atoi(strings.TrimSpace(string(version)))
	if err != nil {
		return fmt.Errorf("%s was made by PostgreSQL %q, which Cairn cannot run", c.dir, version)
	}
	if c.binDir, err = c.installed().forCluster(c.dir, major); err != nil {
		return err
	}
	c.account, err = accountForCluster(c.dir)
	return err
}

// create builds the cluster in another directory and then renames that, so that a crash leaves it complete
// or absent. initdb inherits the control lock, so that if Cairn dies, the next start waits for the orphaned
// initdb to end.
func (c *cluster) create(controlLock *os.File) error {
	staging, err := c.emptyDir(c.dir + ".new")
	if err != nil {
		return err
	}
	defer staging.Close()
	args := []string{"--username", superuser, "--encoding=UTF8", "--locale=C", "--data-checksums", "--auth-local=trust", "--auth-host=reject"}
	if c.throwaway {
		args = append(args, "--no-sync", "--wal-segsize=1")
	}
	if output, err := c.command("initdb", staging, controlLock, args...).CombinedOutput(); err != nil {
		failure := fmt.Errorf("cannot create the database: initdb: %w\n%s%s", err, output, c.advice())
		return errors.Join(failure, os.RemoveAll(staging.Name()))
	}
	// Unlike os.Rename, this replaces an empty directory.
	if err := syscall.Rename(staging.Name(), c.dir); err != nil {
		return fmt.Errorf("move the new database to %s: %w", c.dir, err)
	}
	return controlLock.Sync() // The locked file is the parent directory, so this makes the rename durable.
}

func (c *cluster) emptyDir(path string) (*os.File, error) {
	if err := os.RemoveAll(path); err != nil {
		return nil, err
	}
	if err := os.Mkdir(path, 0o700); err != nil {
		return nil, err
	}
	if err := c.handOver(path); err != nil {
		return nil, err
	}
	return os.Open(path)
}

// handOver gives a file of ours to the account that runs PostgreSQL.
func (c *cluster) handOver(path string) error {
	if c.account == nil {
		return nil
	}
	if err := os.Lchown(path, int(c.account.Uid), int(c.account.Gid)); err != nil {
		return fmt.Errorf("PostgreSQL cannot run as root, and its files cannot be given to another user: %w", err)
	}
	return nil
}
