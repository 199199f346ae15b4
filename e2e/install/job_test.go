//go:build install

package install_test

import (
	"encoding/json"
	"os"
	"path/filepath"
	"regexp"
	"strings"
	"syscall"
	"testing"

	"cairn/e2e/harness"
)

var servingLine = regexp.MustCompile(`serving at (http://127\.0\.0\.1:\d+)\nIts S3 endpoint is at (http://127\.0\.0\.1:\d+)`)

// installation is an installed Cairn that is serving.
type installation struct {
	machine
	// cairn is how a shell there calls it, on its data.
	cairn          string
	console, s3URL string
	key            harness.Key
}

// serve starts a binary on new data, from another directory than its own.
func serve(t *testing.T, binary string) *installation {
	dir := harness.TempDir(t)
	i := &installation{cairn: "'" + binary + "' --data '" + dir + "/data'"}
	server := here.command(t, `exec `+i.cairn+` serve --listen 127.0.0.1:0 --s3-listen 127.0.0.1:0 >"$1/log" 2>&1`, dir)
	server.Cancel = func() error { return server.Process.Signal(syscall.SIGTERM) }
	harness.Must(t, server.Start())
	t.Cleanup(func() { _ = server.Wait() })
	i.awaitStart(t, func() string {
		log, _ := os.ReadFile(filepath.Join(dir, "log"))
		return string(log)
	})
	return i
}

func (i *installation) awaitStart(t *testing.T, log func() string) {
	defer func() {
		if t.Failed() {
			t.Log(log())
		}
	}()
	var urls []string
	harness.WaitFor(t, "the server to start", func() bool {
		urls = servingLine.FindStringSubmatch(log())
		return urls != nil
	})
	i.console, i.s3URL = urls[1], urls[2]
}

func (i *installation) s3(t *testing.T, method, path string, flags ...string) string {
	t.Helper()
	return i.sh(t, `curl --silent --show-error --aws-sigv4 aws:amz:us-east-1:s3 "$@"`,
		append([]string{"--user", i.key.ID + ":" + i.key.Secret, "--request", method, i.s3URL + path}, flags...)...)
}

// content is too long to be kept in the database, and so needs a blob file.
var content = strings.Repeat("the only copy.", 1000)

// doMainJob stores a file, deletes it, undeletes it and reads it.
func (i *installation) doMainJob(t *testing.T) {
	wantIn(t, i.sh(t, `curl --silent --fail --location "$1/login"`, i.console), "</html>")
	harness.Must(t, json.Unmarshal([]byte(i.sh(t, i.cairn+` user add ada --email ada@example.com --key --json`)), &i.key))
	i.s3(t, "PUT", "/photos", "--fail")
	i.s3(t, "PUT", "/photos?versioning=", "--fail", "--data", `<VersioningConfiguration><Status>Enabled</Status></VersioningConfiguration>`)
	i.s3(t, "PUT", "/photos/a.txt", "--fail", "--data", content)
	i.s3(t, "DELETE", "/photos/a.txt", "--fail")
	wantIn(t, i.s3(t, "GET", "/photos/a.txt"), "NoSuchKey")
	wantIn(t, i.sh(t, i.cairn+` undelete photos --zone Europe/Paris --yes --json`), `"changed": 1`)
	i.wantFile(t)
}

func (i *installation) wantFile(t *testing.T) {
	t.Helper()
	if got := i.s3(t, "GET", "/photos/a.txt"); got != content {
		t.Errorf("read %.200q", got)
	}
	wantIn(t, i.sh(t, i.cairn+` check --deep`), "The store is sound")
}
