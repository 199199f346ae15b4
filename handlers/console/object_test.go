package console

import (
	"net/http"
	"strconv"
	"strings"
	"testing"
)

func TestPreviewDecodesTextAndDownloadDoesNot(t *testing.T) {
	owner := newSite(t).owner(true)
	for content, encoding := range map[string]string{
		"café €":       "UTF-8",
		"caf\xE9 \x80": "Windows-1252",
		"\xFF\xFEc\x00a\x00f\x00\xE9\x00 \x00\xAC\x20": "UTF-16 LE",
	} {
		owner.upload("notes", content)
		owner.get(at("object", "key", "notes")).expect(http.StatusOK, "café €", encoding)
		owner.expectContent("notes", content)
	}
	owner.upload("long", "x"+strings.Repeat("é", previewBytes))
	owner.get(at("object", "key", "long")).expect(http.StatusOK, "xéé", "UTF-8", "This is the first")
}

func TestContentCannotRunInTheConsolesOrigin(t *testing.T) {
	owner := newSite(t).owner(true)
	for stored, served := range map[string]string{
		"text/html": "application/octet-stream", "application/xhtml+xml": "application/octet-stream",
		"image/png, text/html": "application/octet-stream", "video/x+xml": "application/octet-stream",
		"image/svg+xml": "image/svg+xml", "IMAGE/PNG; x=y": "image/png",
	} {
		owner.do(http.MethodPut, at("upload", "key", "page"), "<script>alert(1)</script>", "Content-Type", stored).expect(http.StatusCreated)
		header := owner.get(at("content", "key", "page")).expect(http.StatusOK).header
		if header.Get("Content-Type") != served || !strings.Contains(header.Get("Content-Security-Policy"), "sandbox") {
			t.Errorf("%s is served with %v", stored, header)
		}
		if header = owner.get(at("download", "key", "page")).header; !strings.HasPrefix(header.Get("Content-Disposition"), "attachment") {
			t.Errorf("%s is downloaded with %v", stored, header)
		}
	}
}

func TestDownloadServesRanges(t *testing.T) {
	owner := newSite(t).owner(true)
	owner.upload("digits", "0123456789")
	if r := owner.do(get, at("download", "key", "digits"), "", "Range", "bytes=3-5"); r.status != http.StatusPartialContent || r.body != "345" {
		t.Errorf("got %d %q", r.status, r.body)
	}
}

func TestTimelinePagesThroughEveryVersion(t *testing.T) {
	owner := newSite(t).owner(true)
	const total = 2*timelinePageSize + 1
	for i := range total {
		owner.upload("counter", strconv.Itoa(i))
	}
	versions := owner.versions("counter")
	if len(versions) != total {
		t.Fatalf("%d versions are listed", len(versions))
	}
	for i, version := range versions {
		if got := owner.get(at("download", "key", "counter", "version", version)).body; got != strconv.Itoa(total-1-i) {
			t.Errorf("entry %d holds %q", i, got)
		}
	}
}

func TestRestoreCompareAndPurge(t *testing.T) {
	owner := newSiteWithoutSoftDelete(t).owner(true)
	owner.upload("poem", "one\ntwo\n")
	owner.upload("poem", "one\r\n2\r\nthree\r\n")
	newer, older := owner.versions("poem")[0], owner.versions("poem")[1]
	owner.get(at("compare", "key", "poem", "from", older, "to", newer)).expect(http.StatusOK, "2 lines added, 1 removed")

	restored := owner.post(at("restore"), "key", "poem", "version", older).expect(http.StatusOK, "Restored")
	owner.expectContent("poem", "one\ntwo\n")
	owner.post(restored.first(undoAction)).expect(http.StatusOK)
	owner.expectContent("poem", "one\r\n2\r\nthree\r\n")

	owner.post(at("purge"), "key", "poem", "confirm", bucket).expect(http.StatusBadRequest)
	owner.post(at("purge"), "key", "poem", "version", older).expect(http.StatusOK, "destroys 1 version (8 B)")
	owner.get(at("download", "key", "poem", "version", older)).expect(http.StatusOK)
	owner.post(at("purge"), "key", "poem", "version", older, "confirm", bucket).expect(http.StatusOK, "Purged")
	owner.get(at("download", "key", "poem", "version", older)).expect(http.StatusNotFound)
}

func TestRestoreAsksBeforeReplacingANullVersion(t *testing.T) {
	owner := newSiteWithoutSoftDelete(t).owner(true)
	owner.upload("a", "kept")
	owner.post(at("versioning"), "state", "suspended")
	owner.upload("a", "fragile")
	owner.post(at("restore"), "key", "a", "version", owner.versions("a")[1]).expect(http.StatusOK, "destroys 1 file (7 B)")
	owner.expectContent("a", "fragile")
}

func TestDeletedFileShowsItsPastAndUndeletes(t *testing.T) {
	owner := newSite(t).owner(true)
	owner.upload("a", "still here")
	owner.post(at("delete"), "key", "a")
	owner.get(at("object", "key", "a")).expect(http.StatusOK, "This file is deleted", "still here")
	owner.post(at("undelete"), "key", "a").expect(http.StatusOK, "Undeleted a.")
	owner.get(at("object", "key", "a")).expect(http.StatusOK, "Deleted", "Undeleted")
}

func TestEditingMetadataKeepsTheContent(t *testing.T) {
	owner := newSite(t).owner(true)
	owner.upload("a", "body")
	edit := func(version, name string) reply {
		return owner.post(at("metadata"), "key", "a", "version", version, "content-type", "text/markdown", "name", name, "value", "Zoë", "name", "", "value", "")
	}
	first := owner.versions("a")[0]
	edit(first, "not a token").expect(http.StatusBadRequest).first(`value="(not a token)"`)
	edit(first, " Author ").expect(http.StatusOK, "text/markdown", "author", "Zoë")
	owner.expectContent("a", "body")

	owner.upload("a", "newer")
	edit(first, "late").expect(http.StatusConflict, "has changed")
	owner.expectContent("a", "newer")
}
