package main

import (
	"context"
	"fmt"
	"os"
	"time"

	"github.com/dustin/go-humanize"
	"github.com/dustin/go-humanize/english"

	"cairn/storage/backup"
)

type backupCommands struct {
	Create  backupCreateCommand  `cmd:"" help:"Copy the database, the blobs and the key into a directory. A later run copies only new blobs."`
	Restore backupRestoreCommand `cmd:"" help:"Rebuild an empty data directory, or an empty external database, from a backup."`
}

type backupCreateCommand struct {
	Reporting `embed:""`

	Dir    string `arg:"" help:"An empty directory, or an earlier backup of this site."`
	Verify bool   `help:"Also re-read the blobs that the backup has, and replace damaged ones."`
}

func (c backupCreateCommand) Run(ctx context.Context, location Location) error {
	return location.withExistingSite(ctx, func(s *site) error {
		report, err := s.store.Backup(ctx, s.db, backup.CreateOptions{Dir: c.Dir, KeyFile: location.keyFile(), Verify: c.Verify})
		if err != nil {
			return err
		}
		if report.Warning != "" {
			fmt.Fprintln(os.Stderr, "Warning:", report.Warning)
		}
		text := fmt.Sprintf("Backed up %s.\nCopied %s.\n", describeBackup(report), describeBlobs(report.Copied, report.CopiedBytes))
		if err := c.report(report, text); err != nil || len(report.Damaged) == 0 {
			return err
		}
		return fmt.Errorf("the backup has everything but %s: cairn check --deep names the files",
			english.Plural(len(report.Damaged), "damaged blob", ""))
	})
}

func describeBackup(report *backup.Report) string {
	return fmt.Sprintf("%s and %s, as of %s",
		english.Plural(int(report.Versions), "version", ""), describeBlobs(report.Blobs, report.Bytes), report.Taken.UTC().Format(time.RFC3339))
}

func describeBlobs(count, bytes int64) string {
	return fmt.Sprintf("%s (%s)", english.Plural(int(count), "blob file", ""), humanize.IBytes(uint64(bytes)))
}
