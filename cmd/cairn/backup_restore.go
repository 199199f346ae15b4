package main

import (
	"context"
	"errors"
	"fmt"
	"io/fs"
	"os"
	"slices"

	"github.com/dustin/go-humanize/english"

	"cairn/storage"
	"cairn/storage/backup"
	"cairn/storage/postgres"
)

type backupRestoreCommand struct {
	Reporting  `embed:""`
	Confirming `embed:""`

	Dir       string `arg:"" help:"The backup."`
	KeepLinks bool   `help:"Keep the replication links. Only for a site that replaces its original, which must never run again."`
}

type restoreReport struct {
	*backup.Report
	DroppedLinks int64             `json:"dropped_links"`
	Problems     []storage.Problem `json:"problems"`
}

func (c backupRestoreCommand) Run(ctx context.Context, location Location) error {
	manifest, err := backup.ReadManifest(c.Dir)
	if err != nil {
		return err
	}
	if len(location.FormerBlobURL) > 0 {
		return errors.New("a restore puts every blob in one store: leave out --former-blob-url")
	}
	if err := requireNoForeignFiles(location.Data); err != nil {
		return err
	}
	report, contents := c.plan(manifest, location.Data)
	if c.DryRun {
		return c.report(report, "Would restore "+contents)
	}
	if err := c.confirm(ctx, "This will restore "+contents); err != nil {
		return err
	}
	db, err := location.openDatabase(ctx)
	if err != nil {
		return err
	}
	return errors.Join(c.restore(ctx, location, db, report, "Restored "+contents), db.Close())
}

// plan says what a restore would bring back, and what it would leave out.
func (c backupRestoreCommand) plan(manifest *backup.Manifest, dataDir string) (restoreReport, string) {
	report := restoreReport{Report: manifest.Report(), Problems: []storage.Problem{}}
	text := describeBackup(report.Report) + ", into " + dataDir + ".\n"
	if links := manifest.Rows("links"); links > 0 && !c.KeepLinks {
		report.DroppedLinks = links
		text += fmt.Sprintf("Left out: %s to other sites, which --keep-links would keep.\n", english.Plural(int(links), "link", ""))
	}
	return report, text
}

func (c backupRestoreCommand) restore(ctx context.Context, location Location, db *postgres.Database, report restoreReport, text string) (err error) {
	if err := postgres.MakeDataDir(location.Data); err != nil {
		return err
	}
	options := backup.RestoreOptions{Dir: c.Dir, KeyFile: location.keyFile(), KeepLinks: c.KeepLinks}
	if report.Report, err = storage.Restore(ctx, db, location.blobConfig(), options); err != nil {
		return err
	}
	db.SetMaxIdleConns(0) // The check opens a second pool, and idle connections here would exceed the limit.
	return location.withSite(ctx, func(s *site) error {
		check, err := s.store.Check(ctx, storage.CheckOptions{Deep: true})
		if err != nil {
			return fmt.Errorf("the site is restored, but could not be checked: %w", err)
		}
		report.Problems = check.Problems
		if err := c.report(report, text+describeCheck(check)); err != nil || len(check.Problems) == 0 {
			return err
		}
		return fmt.Errorf("the site is restored, with %s", english.Plural(len(check.Problems), "problem", ""))
	})
}

// requireNoForeignFiles refuses a data directory that holds anything that Cairn did not put there. Cairn's own
// files pass, because only the database can tell a site from an unfinished restore.
func requireNoForeignFiles(dataDir string) error {
	own := []string{"postgres", "postgres.new", "postgres.log", "postgres.log.old", "postgres.spare", "blobs", "secret.key", "secret.key.draft", serverLockName, "lost+found"}
	entries, err := os.ReadDir(dataDir)
	for _, entry := range entries {
		if !slices.Contains(own, entry.Name()) {
			return fmt.Errorf("%s is not empty (it holds %q), and a restore overwrites nothing: choose a new --data", dataDir, entry.Name())
		}
	}
	if errors.Is(err, fs.ErrNotExist) {
		return nil
	}
	return err
}
