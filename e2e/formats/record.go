// Package formats holds a small site as each release stored it, and tests that today's Cairn reads all of it.
package formats

import (
	"crypto/sha256"
	"fmt"
	"io/fs"

	"cairn/e2e/harness"
	"cairn/migrations"
)

// The files of one format, in testdata/NUMBER.
const (
	RecordFile = "record.json"
	DumpFile   = "database.sql"
	KeyFile    = "test-secret.key"
	// BlobDirFile holds the blob directory, and BlobStoreFile the objects of a former blob store in S3.
	BlobDirFile   = "blob-directory.zip"
	BlobStoreFile = "blob-store.zip"
	BackupFile    = "backup.zip"
)

// Record says what was written to a site, as questions and their right answers. It can only gain fields.
type Record struct {
	// Migrations has the SHA-256 of each file that made the schema.
	Migrations map[string]string `json:"migrations"`

	// Keys and Logins are by the name that a probe gives in As.
	Keys   map[string]harness.Key `json:"keys"`
	Logins map[string]Login       `json:"logins"`

	// AtRest is asked before a server starts, and Served once its workers have been over the site.
	AtRest []Probe `json:"at_rest"`
	Served []Probe `json:"served"`
	// Continued takes up what was left unfinished, and so changes the site.
	Continued []Probe `json:"continued"`

	// WebhookSecret must sign an announcement with these fields, and LinkKey a call to MirrorHost.
	WebhookSecret string      `json:"webhook_secret"`
	Announcement  Fields      `json:"announcement"`
	LinkKey       harness.Key `json:"link_key"`
}

// Login gets a user into the console. The second step takes a code made from Seed, or else RecoveryCode.
type Login struct {
	Name         string `json:"name"`
	Password     string `json:"password"`
	Seed         string `json:"seed,omitempty"`
	RecoveryCode string `json:"recovery_code,omitempty"`
}

// Probe is one question to the console, the S3 endpoint or a command. What it does not name may be anything.
type Probe struct {
	// S3 and Page are a method and a path, as in "GET /bucket?versions".
	S3      string            `json:"s3,omitempty"`
	Page    string            `json:"page,omitempty"`
	Command []string          `json:"command,omitempty"`
	As      string            `json:"as,omitempty"`
	Header  map[string]string `json:"header,omitempty"`
	Body    string            `json:"body,omitempty"`

	// Status is 0 for a success.
	Status  int               `json:"status,omitempty"`
	Headers map[string]string `json:"headers,omitempty"`
	SHA256  string            `json:"sha256,omitempty"`
	Fields  Fields            `json:"fields,omitempty"`
	// Shows holds stored values only, since a page's own words may change.
	Shows []string `json:"shows,omitempty"`
	// Eventually is true of what background work brings about.
	Eventually bool `json:"eventually,omitempty"`
}

// Digest is the SHA-256 of some bytes, in hexadecimal.
func Digest(content []byte) string { return fmt.Sprintf("%x", sha256.Sum256(content)) }

// MigrationDigests describes today's migrations.
func MigrationDigests() (map[string]string, error) {
	names, err := fs.Glob(migrations.FS, "*.sql")
	digests := map[string]string{}
	for i := 0; i < len(names) && err == nil; i++ {
		var content []byte
		content, err = fs.ReadFile(migrations.FS, names[i])
		digests[names[i]] = Digest(content)
	}
	return digests, err
}
