//go:build record

package recorder

import (
	"archive/zip"
	"bytes"
	"encoding/json"
	"fmt"
	"io"
	"io/fs"
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"strings"
	"testing"
	"testing/fstest"

	"github.com/aws/aws-sdk-go-v2/service/s3"

	"cairn/e2e/formats"
	"cairn/e2e/harness"
	"cairn/storage/storagetest/must"
)

const nodeName = "node-1"

// save stops the site, and returns a directory with the format's files.
func (r *recorder) save() string {
	r.close()
	dir, backup := r.t.TempDir(), filepath.Join(r.t.TempDir(), "backup")
	// These are the only edits by hand: Cairn lets nothing last so long, and notes where it runs.
	for _, table := range []string{"shares", "sessions", "password_links"} {
		r.db.MustExecContext(r.ctx, `UPDATE `+table+` SET expires_at = '2200-01-01Z'`)
	}
	r.db.MustExecContext(r.ctx, `UPDATE passes SET node = '`+nodeName+`'`)
	r.MustRun("backup", "create", backup)
	r.db.MustExecContext(r.ctx, `UPDATE blob_stores SET place = CASE name WHEN 'dir' THEN '/var/lib/cairn/blobs' ELSE 'https://blobs.invalid/former' END`)

	for name, content := range map[string][]byte{
		formats.RecordFile:    encode(r.t, r.Record),
		formats.DumpFile:      r.dump(),
		formats.KeyFile:       []byte(testKey),
		formats.BlobDirFile:   pack(r.t, os.DirFS(r.Path("blobs"))),
		formats.BlobStoreFile: pack(r.t, r.storedObjects()),
		formats.BackupFile:    pack(r.t, os.DirFS(backup)),
	} {
		must.OK(r.t, os.WriteFile(filepath.Join(dir, name), content, 0o644))
	}
	return dir
}

func encode(t testing.TB, record formats.Record) []byte {
	var text bytes.Buffer
	encoder := json.NewEncoder(&text)
	encoder.SetEscapeHTML(false)
	encoder.SetIndent("", "\t")
	must.OK(t, encoder.Encode(record))
	return text.Bytes()
}

// unportable matches pg_dump's comments, its commands for psql, and its settings, some of which older servers lack.
var unportable = regexp.MustCompile(`(?m)^(--.*|\\.*|SET .*|SELECT pg_catalog\.set_config.*|)\n`)

func (r *recorder) dump() []byte {
	// The server's own pg_dump is sure to be new enough.
	options := strings.Fields(string(must.Get(os.ReadFile(r.Path("postgres", "postmaster.opts")))(r.t)))
	command := exec.CommandContext(r.ctx, filepath.Join(filepath.Dir(options[0]), "pg_dump"),
		"--no-owner", "--no-privileges", "--encoding=UTF8", "--rows-per-insert=1000", "--dbname="+r.db.URL)
	command.Env, command.Stderr = []string{"PGTZ=UTC"}, r.t.Output()
	dump := unportable.ReplaceAll(must.Get(command.Output())(r.t), nil)
	for _, local := range []string{r.DataDir, filepath.Base(filepath.Dir(r.DataDir)), r.blobStore.S3Address(), `'` + must.Get(os.Hostname())(r.t) + `'`} {
		if bytes.Contains(dump, []byte(local)) {
			r.t.Fatalf("the dump holds %s, which belongs to this machine", local)
		}
	}
	return fmt.Appendf(nil, "-- A site for tests, written by make record-format. Its keys and passwords open nothing else.\n%s", dump)
}

func (r *recorder) storedObjects() fs.FS {
	objects := fstest.MapFS{}
	for _, key := range r.blobStore.Keys(formerPrefix) {
		object := must.Get(r.blobStore.Client.GetObject(r.ctx, &s3.GetObjectInput{Bucket: new(harness.BlobBucket), Key: &key}))(r.t)
		objects[strings.TrimPrefix(key, formerPrefix+"/")] = &fstest.MapFile{Data: must.Get(io.ReadAll(object.Body))(r.t), Mode: 0o600}
		must.OK(r.t, object.Body.Close())
	}
	return objects
}

// pack keeps empty directories, which git would drop, and shrinks the large blobs to almost nothing.
func pack(t testing.TB, files fs.FS) []byte {
	var packed bytes.Buffer
	archive := zip.NewWriter(&packed)
	must.OK(t, archive.AddFS(files))
	must.OK(t, archive.Close())
	return packed.Bytes()
}
