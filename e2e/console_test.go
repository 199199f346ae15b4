package e2e_test

import (
	"os"
	"path/filepath"
	"testing"

	"github.com/google/go-cmp/cmp"
	"github.com/google/go-cmp/cmp/cmpopts"

	"cairn/e2e/browser"
	"cairn/e2e/harness"
)

const adminPassword = "correct horse battery"

// console is a browser signed in as the admin of a new server.
type console struct {
	*browser.Browser
	t      *testing.T
	server *harness.Server
}

// openConsole starts a server and follows its first-run link.
func openConsole(t *testing.T, flags ...string) console {
	t.Helper()
	server := harness.Start(t, flags...)
	c := console{Browser: browser.New(t), t: t, server: server}
	c.Visit(server.SetupLink)
	c.Fill("name", "admin")
	c.Fill("email", "admin@example.com")
	c.Fill("password", adminPassword)
	c.Open("Create account")
	return c
}

func (c console) newBucket(name string, keepVersions bool) {
	c.t.Helper()
	c.Visit(c.server.URL)
	c.Open("New bucket")
	c.Fill("name", name)
	if !keepVersions {
		c.Click(browser.Field("versioned"))
	}
	c.Open("Create bucket")
}

// turnOffSoftDelete makes the open bucket destroy at once whatever leaves a history.
func (c console) turnOffSoftDelete() {
	c.t.Helper()
	c.Open("Settings", "Change the period")
	c.Fill("period", "0")
	c.Open("Save")
	c.Expect("Soft delete is off")
	c.Open("Files")
}

// drop uploads files and folders to the open folder, and waits for the end.
func (c console) drop(paths ...string) {
	c.t.Helper()
	c.Loading(func() { c.Drop(paths...) })
	c.Expect("Uploaded")
}

func (c console) expectRows(want ...string) {
	c.t.Helper()
	if diff := cmp.Diff(want, c.Texts("tbody .name"), cmpopts.EquateEmpty()); diff != "" {
		c.t.Fatalf("rows (-want +got):\n%s", diff)
	}
}

// localFile writes a file for the browser to upload.
func localFile(t *testing.T, dir, name, content string) string {
	t.Helper()
	path := filepath.Join(dir, name)
	harness.Must(t, os.MkdirAll(filepath.Dir(path), 0o750))
	harness.Must(t, os.WriteFile(path, []byte(content), 0o600))
	return path
}
