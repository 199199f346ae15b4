// Package backup copies a site into a directory while it runs, and rebuilds one from there.
//
// The directory holds blobs, shared by successive runs, and a snapshot of the database. A run
// adds what it needs, then replaces the manifest, and only then removes what is no longer needed.
package backup

import (
	"encoding/json"
	"errors"
	"fmt"
	"io/fs"
	"os"
	"path/filepath"
	"time"

	"cairn/storage/internal/blob"
	"cairn/storage/postgres"
)

const (
	format = 1

	manifestFile   = "backup.json"
	blobsDir       = "blobs"
	keysDir        = "keys"
	snapshotPrefix = "snapshot-"
	// These two files are in each snapshot's directory, beside one file for each table.
	listFile = "blobs.list.gz"
	keyFile  = "secret.key"
)

// Manifest describes a complete backup.
type Manifest struct {
	Format   int       `json:"format"`
	Site     string    `json:"site"`
	Taken    time.Time `json:"taken"`
	Schema   int64     `json:"schema"`
	Snapshot string    `json:"snapshot"`
	// KeyDigest is the SHA-256 of the key file.
	KeyDigest []byte  `json:"key_digest"`
	Tables    []Table `json:"tables"`
	// Blobs and Bytes leave out the small blobs, which are in the database.
	Blobs int64 `json:"blobs"`
	Bytes int64 `json:"bytes"`
}

// Table is a table in a snapshot.
type Table struct {
	postgres.Table
	Rows int64 `json:"rows"`
}

func (t Table) file() string { return t.Name + ".copy.gz" }

// Rows counts a table's rows.
func (m *Manifest) Rows(table string) int64 {
	for _, t := range m.Tables {
		if t.Name == table {
			return t.Rows
		}
	}
	return 0
}

// Report is what a backup or a restore did.
type Report struct {
	Taken       time.Time `json:"taken"`
	Versions    int64     `json:"versions"`
	Blobs       int64     `json:"blobs"`
	Bytes       int64     `json:"bytes"`
	Copied      int64     `json:"copied"`
	CopiedBytes int64     `json:"copied_bytes"`
	// Damaged lists the blobs that could not be copied. Everything else was copied.
	Damaged []blob.ID `json:"damaged"`
	// Warning says that the site's key has changed, and where the earlier one is kept.
	Warning string `json:"warning,omitempty"`
}

// Report describes the backup, with nothing copied yet.
func (m *Manifest) Report() *Report {
	return &Report{Taken: m.Taken, Versions: m.Rows("versions"), Blobs: m.Blobs, Bytes: m.Bytes, Damaged: []blob.ID{}}
}

// ReadManifest describes the backup in a directory.
func ReadManifest(dir string) (*Manifest, error) {
	text, err := os.ReadFile(filepath.Join(dir, manifestFile))
	if errors.Is(err, fs.ErrNotExist) {
		return nil, fmt.Errorf("%s holds no complete backup: it has no %s", dir, manifestFile)
	}
	if err != nil {
		return nil, fmt.Errorf("read %s: %w", filepath.Join(dir, manifestFile), err)
	}
	var manifest Manifest
	if err := json.Unmarshal(text, &manifest); err != nil {
		return nil, fmt.Errorf("read %s: %w", filepath.Join(dir, manifestFile), err)
	}
	if manifest.Format != format {
		return nil, fmt.Errorf("the backup has format %d, and this Cairn knows only %d", manifest.Format, format)
	}
	return &manifest, nil
}
