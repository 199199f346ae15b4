package console

import (
	"net/http"
	"path/filepath"
	"strings"
	"testing"

	"cairn/storage/storagetest"
	"cairn/web"
)

// uploadDamaged flips the last byte of a new file, and returns the function that puts it right.
func (s *site) uploadDamaged(v *visitor, key string, size int) (repair func()) {
	v.upload(key, strings.Repeat("x", size))
	path := storagetest.NewestBlob(s.t, filepath.Join(s.dir, "blobs"))
	storagetest.FlipLastByte(s.t, path)
	return func() { storagetest.FlipLastByte(s.t, path) }
}

func TestNoDownloadPassesOffAByteFlippedLateInAFile(t *testing.T) {
	s, db := newSiteWithDatabase(t)
	owner := s.owner(true)
	repair := s.uploadDamaged(owner, "big.png", 2<<20+10)
	link := owner.post(at("share", "key", "big.png"), "lifetime", "1 hour").first(sharedLinks)
	single := []string{at("download", "key", "big.png"), at("content", "key", "big.png"), link}
	for _, path := range append(single, at("zip", "all", "1")) {
		for _, header := range [][]string{nil, {"Range", "bytes=0-"}} {
			db.MustExecContext(t.Context(), `DELETE FROM damage`)
			if r, err := owner.try(get, path, "", header...); err == nil && r.status < http.StatusMultipleChoices {
				t.Errorf("%s %q ended as a success, with %d bytes", path, header, len(r.body))
			}
		}
	}
	for _, path := range single {
		owner.get(path).expect(http.StatusInternalServerError, "stored data is damaged")
	}
	repair()
	for _, path := range append(single, at("zip", "all", "1")) {
		owner.get(path).expect(http.StatusOK)
	}
}

func TestADamagedTextIsNotPreviewed(t *testing.T) {
	s := newSite(t)
	owner := s.owner(true)
	defer s.uploadDamaged(owner, "notes.txt", 5000)()
	if page := owner.get(at("object", "key", "notes.txt")).expect(http.StatusOK, "stored data is damaged"); strings.Contains(page.body, "xxxxx") {
		t.Error("the page shows the damaged text")
	}
}

func TestAdminsSeeDamageUntilItIsPutRight(t *testing.T) {
	s := newSite(t)
	owner, admin := s.owner(true), s.administrator("root")
	repair := s.uploadDamaged(owner, "<b>tax</b>.pdf", 5000)
	run := func(worker string) {
		admin.post("/admin/workers", "worker", worker, "order", "run").expect(http.StatusOK)
		must(t, s.store.RunDueWork(t.Context()))
	}
	admin.get(web.IntegrityPath).expect(http.StatusOK, "No damage is known")
	run("scrub")
	run("repairs")
	admin.get(web.IntegrityPath).expect(http.StatusOK, "photos/<b>tax</b>.pdf", owner.versions("<b>tax</b>.pdf")[0], "Found by the scrub", "no other site holds a copy")
	admin.get(web.IntegrityPath + "?cursor=nonsense").expect(http.StatusBadRequest)
	admin.get(web.OverviewPath).expect(http.StatusOK, "Stored data is damaged: 1 blob")
	admin.get("/metrics").expect(http.StatusOK, "cairn_damaged_blobs 1", "cairn_damaged_bytes 5000", "cairn_unmended_blobs 1", "cairn_scrub_expected_blobs 1")

	repair()
	run("repairs")
	admin.get(web.IntegrityPath).expect(http.StatusOK, "No damage is known")
	admin.get("/metrics").expect(http.StatusOK, "cairn_damaged_blobs 0", "cairn_blobs_found_damaged_total 1")
}
