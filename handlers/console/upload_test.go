package console

import (
	"crypto/sha256"
	"fmt"
	"io"
	"mime/multipart"
	"net"
	"net/http"
	"net/url"
	"slices"
	"strings"
	"testing"

	"cairn/web"
)

var awkwardKeys = []string{
	"foo", "foo/bar", "a//b", "a/../b", "/rooted", " spaced ", "100% + more?&#", "line\nfeed", "line\r\nfeed",
	`back\slash`, `"><script>alert(1)</script>`, "caf\u00e9", "cafe\u0301", "تقرير/報告", strings.Repeat("é", 512),
}

func TestAwkwardKeysSurviveUploadDeleteAndUndo(t *testing.T) {
	owner := newSite(t).owner(true)
	for _, key := range awkwardKeys {
		owner.upload(key, "content of "+key)
	}
	for _, key := range awkwardKeys {
		if page := owner.get(at("object", "key", key)).expect(http.StatusOK); strings.Contains(page.body, "<script>alert") {
			t.Errorf("the page of %q holds its markup", key)
		}
		deleted := owner.post(at("delete"), "key.escaped", url.QueryEscape(key)).expect(http.StatusOK, "Deleted")
		owner.get(at("download", "key", key)).expect(http.StatusNotFound)
		owner.post(deleted.first(undoAction)).expect(http.StatusOK, "Undeleted ")
		owner.expectContent(key, "content of "+key)
	}
}

func TestBadKeysAreRefusedWithTheirCause(t *testing.T) {
	owner := newSite(t).owner(true)
	for key, cause := range map[string]string{strings.Repeat("k", 1025): "1,024", "bad\xff": "UTF-8", "nul\x00": "NUL", "": "key"} {
		owner.do(http.MethodPut, at("upload", "key", key), "x").expect(http.StatusBadRequest, cause)
	}
	for _, route := range []string{"files", "deleted", "object", "zip", "download"} {
		for _, name := range []string{"prefix", "key", "folder", "q", "by", "cursor", "version"} {
			if r := owner.get(at(route, name, "bad\xff\x00")); r.status >= http.StatusInternalServerError {
				t.Errorf("a bad %s in %s answers %d", name, route, r.status)
			}
		}
	}
	owner.expectRows(at("files"))
}

// sendHalf promises a body, sends half of it, and returns the server's answer.
func (v *visitor) sendHalf(method, path, contentType, body string) string {
	v.t.Helper()
	home := v.get("/").url
	conn, err := new(net.Dialer).DialContext(v.t.Context(), "tcp", home.Host)
	must(v.t, err)
	defer func() { _ = conn.Close() }()
	_, err = fmt.Fprintf(conn, "%s %s HTTP/1.1\r\nHost: %s\r\nCookie: %s\r\nContent-Type: %s\r\nContent-Length: %d\r\n\r\n%s",
		method, path, home.Host, v.client.Jar.Cookies(home)[0], contentType, len(body), body[:len(body)/2])
	must(v.t, err)
	must(v.t, conn.(*net.TCPConn).CloseWrite())
	answer, err := io.ReadAll(conn)
	must(v.t, err)
	return string(answer)
}

// uploadForm builds the body that the upload page sends; files are pairs of name and content.
func uploadForm(t *testing.T, confirm string, files ...string) (contentType, body string) {
	t.Helper()
	var buffer strings.Builder
	form := multipart.NewWriter(&buffer)
	must(t, form.WriteField("confirm", confirm))
	for i := 0; i < len(files); i += 2 {
		part, err := form.CreateFormFile("files", files[i])
		must(t, err)
		_, err = io.WriteString(part, files[i+1])
		must(t, err)
	}
	must(t, form.Close())
	return form.FormDataContentType(), buffer.String()
}

func TestCutOffUploadLeavesTheOldContent(t *testing.T) {
	owner := newSite(t).owner(false)
	owner.upload("report", "whole")
	long := strings.Repeat("x", 200_000)
	formType, form := uploadForm(t, bucket, "report", long)
	for _, answer := range []string{
		owner.sendHalf(http.MethodPut, at("upload", "key", "report", "replace", "1"), "text/plain", long),
		owner.sendHalf(post, at("upload"), formType, form),
	} {
		if !strings.HasPrefix(answer, "HTTP/1.1 400") {
			t.Errorf("the server answered %.300s", answer)
		}
		owner.expectContent("report", "whole")
	}
}

func TestFormUploadKeepsFoldersAndAsksBeforeDestroying(t *testing.T) {
	owner := newSite(t).owner(false)
	send := func(confirm string, files ...string) reply {
		contentType, body := uploadForm(t, confirm, files...)
		return owner.do(post, at("upload", "prefix", "in/"), body, "Content-Type", contentType)
	}
	send("", "tree/a.txt", "one", "", "").expect(http.StatusOK, "Uploaded 1 file (3 B)")
	send("", "tree/a.txt", "two", "b.txt", "b").expect(http.StatusOK, "Uploaded 1 file (1 B)", "Skipped 1 file")
	owner.expectContent("in/tree/a.txt", "one")
	send(bucket, "tree/a.txt", "two").expect(http.StatusOK, "Uploaded 1 file")
	owner.expectContent("in/tree/a.txt", "two")
}

func TestScriptedUploadDestroysOnlyWhenTold(t *testing.T) {
	owner := newSite(t).owner(false)
	owner.upload("a", "first")
	owner.post(at("upload/loss"), "key", "a", "key", "new").expect(http.StatusOK, `{"keys":["a"],"bytes":5,`)
	owner.do(http.MethodPut, at("upload", "key", "a"), "second").expect(http.StatusConflict)
	owner.expectContent("a", "first")
	owner.do(http.MethodPut, at("upload", "key", "a", "replace", "1"), "second").expect(http.StatusCreated)
	owner.expectContent("a", "second")
}

func TestFormUploadSkipsIdenticalFilesNamesWhatItReplacedAndIsUndone(t *testing.T) {
	owner := newSite(t).owner(true)
	long := strings.Repeat("0123456789", 300_000)
	before := map[string]string{"same": "text", "empty": "", "long": long, "late": long, "longer": "text", "shorter": "text"}
	for key, content := range before {
		owner.upload(key, content)
	}
	contentType, body := uploadForm(t, "", "same", "text", "empty", "", "long", long, "late", long[:len(long)-1]+"x", "longer", "text.", "shorter", "tex")
	page := owner.do(post, at("upload"), body, "Content-Type", contentType)
	page.expect(http.StatusOK, "Uploaded 3 files", "That replaced 3 files. Skipped 3 files, already here and unchanged.")
	owner.expectContent("late", long[:len(long)-1]+"x")
	owner.expectContent("longer", "text.")
	owner.expectContent("shorter", "tex")

	owner.post(page.first(undoAction)).expect(http.StatusOK)
	for key, content := range before {
		owner.expectContent(key, content)
	}
}

func TestADigestMatchesOnlyItsOwnStretchOfTheCurrentVersion(t *testing.T) {
	owner := newSite(t).owner(true)
	version := owner.do(http.MethodPut, at("upload", "key", "a"), "one two").expect(http.StatusCreated).first(`"version":"(\w+)"`)
	compare := func(offset, length string) reply {
		return owner.get(at("upload/same", "key", "a", "version", version, "offset", offset, "length", length, "sha256", fmt.Sprintf("%x", sha256.Sum256([]byte("two")))))
	}
	compare("4", "3").expect(http.StatusOK, `"same":true`)
	compare("0", "3").expect(http.StatusOK, `"same":false`)
	compare("4", "4").expect(http.StatusOK, `"same":false`)
	compare("9223372036854775807", "3").expect(http.StatusOK, `"same":false`)
	compare("-1", "3").expect(http.StatusBadRequest)
	compare("0", "8388609").expect(http.StatusBadRequest)
	owner.upload("a", "one two three")
	compare("4", "3").expect(http.StatusOK, `"same":false`)
}

func TestAnUploadSaysWhenOnlyTheVersionThatItReplacesWasShared(t *testing.T) {
	s := newSite(t)
	owner := s.owner(true)
	s.user("bob")
	owner.upload("shared", "one")
	owner.upload("private", "one")
	owner.post(at("version-access"), "key", "shared", "version", owner.versions("shared")[0], "who", "bob", "role", "view").expect(http.StatusOK)
	if pages := owner.post(at("upload/loss"), "key", "shared", "key", "private").all(`"sharePage":"[^"]*key=(\w+)`); !slices.Equal(pages, []string{"shared"}) {
		t.Errorf("the script is warned about %q", pages)
	}
	for key, warns := range map[string]bool{"shared": true, "private": false} {
		contentType, body := uploadForm(t, "", key, "two")
		page := owner.do(post, at("upload"), body, "Content-Type", contentType).expect(http.StatusOK, "That replaced "+key)
		if strings.Contains(page.body, web.LeftBehindWarning) != warns {
			t.Errorf("after replacing %s, the page warns: %t", key, !warns)
		}
	}
}
