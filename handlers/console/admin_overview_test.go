package console

import (
	"fmt"
	"net/http"
	"slices"
	"strings"
	"testing"
	"time"

	"cairn/storage"
	"cairn/storage/access"
	"cairn/storage/accounts"
	"cairn/storage/history"
	"cairn/storage/postgres"
	"cairn/storage/storagetest"
	"cairn/web"
)

func newSiteWithDatabase(t *testing.T) (s *site, db *postgres.Database) {
	s = openSite(t, func(t testing.TB, opened *postgres.Database, config storage.Config) *storage.Store {
		db = opened
		return storagetest.Open(t, db, config)
	})
	return s, db
}

// makeMarkers leaves one guarding, two buried and three lone markers, and one file.
func (s *site) makeMarkers() {
	owner := s.owner(true)
	owner.upload("gone", "12345")
	owner.upload("kept", "123")
	for _, key := range []string{"gone", "gone", "gone", "never", "never", "nor this"} {
		_, err := s.store.Delete(s.t.Context(), s.actor("ada"), bucket, storage.Deletion{Key: key})
		must(s.t, err)
	}
}

func (s *site) reapAfter(age time.Duration) {
	must(s.t, s.store.SetReaping(s.t.Context(), s.actor("ada"), bucket, history.Reaping{Background: true, MinAge: age}))
}

func (r reply) expectStats(pairs ...string) reply {
	r.t.Helper()
	for i := 0; i < len(pairs); i += 2 {
		if got := r.first(`data-stat="` + pairs[i] + `">(?:<[^>]*>)?([^<]*)`); got != pairs[i+1] {
			r.t.Errorf("%s shows %s as %q, want %q", r.url, pairs[i], got, pairs[i+1])
		}
	}
	return r
}

func (v *visitor) order(name, order string) reply {
	v.t.Helper()
	return v.post("/admin/workers", "worker", name, "order", order, "back", web.ReaperPath)
}

func TestTheDashboardFollowsMarkersFromWaitingToReaped(t *testing.T) {
	s := newSite(t)
	s.makeMarkers()
	admin := s.administrator("root")
	admin.get("/admin").expectStats("objects", "1", "versions", "2", "markers", "6", "logical", "8 B", "physical", "8 B")
	admin.get(web.ReaperPath).expectStats("guarding", "1", "buried", "2", "lone", "3", "waiting", "5", "ready", "0").
		expect(http.StatusOK, "During writes and in the background, after 1 hour")
	admin.get("/admin/reaper/preview").expect(http.StatusOK, "would reap nothing", "5 too recent to remove")

	s.reapAfter(0)
	admin.get("/admin/reaper/preview").expect(http.StatusOK, "would reap 5 markers")
	admin.order("reaper", "pause").expectStats("state", "Paused", "ready", "5").expect(http.StatusOK, "Worker paused: Reaper")
	admin.order("reaper", "run").expect(http.StatusOK, "when it is resumed")
	must(t, s.store.RunDueWork(t.Context()))
	admin.order("reaper", "resume").expectStats("state", "Starting", "reaped", "0")
	must(t, s.store.RunDueWork(t.Context()))
	for _, span := range []string{"hour", "day", "week", "month", "unknown"} {
		admin.get(web.ReaperPath+"?range="+span).expectStats("state", "Idle", "guarding", "1", "buried", "0", "lone", "0", "reaped", "5").
			expect(http.StatusOK, "Reaped in the background 5", "Reaped during writes 0", "Made 6", "5 markers", "No bucket has")
		admin.get(web.OverviewPath+"?range="+span).expectStats("markers", "1")
	}
}

func TestTheReapersTilesCountEachMarkerOnce(t *testing.T) {
	s := newSite(t)
	s.makeMarkers()
	admin, ada := s.administrator("root"), s.actor("ada")
	for name, policy := range map[string]history.Reaping{"ready": {Background: true}, "left-alone": {}} {
		_, err := s.store.CreateBucket(t.Context(), ada, storage.NewBucket{Name: name, Versioned: true})
		must(t, err)
		must(t, s.store.SetReaping(t.Context(), ada, name, policy))
		for range len(name) + 2 {
			_, err := s.store.Delete(t.Context(), ada, name, storage.Deletion{Key: "never"})
			must(t, err)
		}
	}
	tiles := admin.get(web.ReaperPath).expectStats("buried", "2", "lone", "22").all(`class="stat" data-stat="[^"]*">(\d+)`)
	if want := []string{"1", "5", "7", "12", "25"}; !slices.Equal(tiles, want) {
		t.Errorf("the tiles show %q, want %q", tiles, want)
	}
	admin.get(web.OverviewPath).expectStats("markers", "25")
}

func TestTheOverviewShowsMassDeletionsUntilTheyAreUndoneOrDismissed(t *testing.T) {
	s := newSite(t)
	owner, key, admin := s.owner(true), s.keyOf("ada", "ci-deploy"), s.administrator("root")
	for i := range 24 {
		s.put(key, fmt.Sprint("site/", i), "text")
	}
	s.deleteSite(key, 20)
	_, err := s.store.Activity.DetectBursts(t.Context())
	must(t, err)
	expectShown := func(want bool) {
		t.Helper()
		if shown := strings.Contains(admin.get(web.OverviewPath).body, `id="mass-changes"`); shown != want {
			t.Fatalf("the deletion is shown: %t, want %t", shown, want)
		}
	}
	page := admin.get(web.OverviewPath).expect(http.StatusOK, "photos: someone deleted 20 files", "owned by ada")
	for _, hidden := range []string{"site/", "ci-deploy", key.KeyID, "Nothing needs attention"} {
		if strings.Contains(page.body, hidden) {
			t.Errorf("an admin with no access to the bucket sees %q", hidden)
		}
	}
	must(t, s.store.SetBucketACL(t.Context(), s.actor("ada"), bucket, func(access.ACL, string, string) (access.ACL, error) {
		return access.ACL{{Grantee: access.User(s.account("root").ID), Permission: access.FullControl}}, nil
	}))
	admin.get(web.OverviewPath).expect(http.StatusOK, "photos: ada deleted 20 files", "under site/", "Review")

	notice := owner.get(at("files"))
	dismissed := owner.post(notice.first(`formaction="([^"]*dismiss-burst[^"]*)"`))
	expectShown(false)
	owner.post(dismissed.first(undoAction))
	expectShown(true)
	owner.start(owner.post(notice.first(burstUndo)))
	expectShown(false)
}

func TestTheOverviewShowsHowStorageHasGrown(t *testing.T) {
	s, db := newSiteWithDatabase(t)
	s.owner(true).upload("a", strings.Repeat("x", 5<<10))
	db.MustExecContext(t.Context(), `INSERT INTO samples (at, usage) VALUES
		(now() - interval '31 days', '{"physical_bytes": 1024}'), (now() - interval '20 days', '{"physical_bytes": 8192}'),
		(now() - interval '3 days', '{"physical_bytes": 5120}')`)
	s.administrator("root").get(web.OverviewPath).expectStats("growth-day", "No change", "growth-week", "−3.0 KiB", "growth-month", "+4.0 KiB")
}

func TestAFailingWorkerShowsItsErrorUntilAPassSucceeds(t *testing.T) {
	s, db := newSiteWithDatabase(t)
	admin := s.administrator("root")
	runSampler := func() {
		must(t, s.store.OrderWorker(t.Context(), accounts.Operator, "sampler", storage.RunWorker))
		must(t, s.store.RunDueWork(t.Context()))
	}
	runSampler()
	db.MustExecContext(t.Context(), `ALTER TABLE samples RENAME TO away`)
	runSampler()
	db.MustExecContext(t.Context(), `ALTER TABLE away RENAME TO samples`)
	admin.get(web.OverviewPath).expect(http.StatusOK, "Worker failing: Chart samples", `"samples" does not exist`)
	metrics := admin.get("/metrics").expect(http.StatusOK, `cairn_worker_failing{worker="sampler"} 1`)
	for _, ending := range []string{"success", "failure"} {
		metrics.first(`cairn_worker_last_` + ending + `_timestamp_seconds{worker="sampler"} ([1-9])`)
	}

	runSampler()
	if warned := admin.get(web.OverviewPath).all(`id="warning-worker-([^"]*)"`); len(warned) > 0 {
		t.Errorf("it still warns of %q", warned)
	}
	admin.get("/admin/overview/passes?worker=sampler").expect(http.StatusOK, "Failed", `"samples" does not exist`)
}

func TestAWorkersHistoryIsPagedToItsEnd(t *testing.T) {
	s, db := newSiteWithDatabase(t)
	db.MustExecContext(t.Context(), `INSERT INTO passes (worker, trigger, node, started_at, finished_at, items, state)
		SELECT 'collector', 'timer', 'node', now(), now(), n, 'null' FROM generate_series(1, 120) n`)
	admin := s.administrator("root")
	if got := admin.collect("/admin/overview/passes?worker=collector", `>(\d+) blobs?</td>`); len(got) != 120 || got[0] != "120" || got[119] != "1" {
		t.Errorf("the pages list %q", got)
	}
	admin.get("/admin/overview/passes?worker=collector&cursor=x").expect(http.StatusBadRequest)
	admin.get("/admin/overview/passes?worker=nobody").expect(http.StatusNotFound, "no such worker")
	admin.order("nobody", "run").expect(http.StatusNotFound)
	admin.order("reaper", "dance").expect(http.StatusBadRequest, "run, pause or resume")
}

func TestARefreshLeavesANoticeForThePageThatItWasMeantFor(t *testing.T) {
	admin := newSite(t).administrator("root").staying()
	admin.order("reaper", "run").expect(http.StatusSeeOther)
	admin.do(get, web.OverviewPath, "", refreshHeader, "1").expect(http.StatusOK)
	admin.get(web.ReaperPath).expect(http.StatusOK, "a pass was requested")
}
