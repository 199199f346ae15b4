package storage_test

import (
	"fmt"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"
	"time"

	"github.com/google/go-cmp/cmp"

	"cairn/storage"
	"cairn/storage/access"
	"cairn/storage/errs"
	"cairn/storage/recovery"
	"cairn/storage/search"
	"cairn/storage/storagetest/must"
)

// deletedItems reads every page.
func (f *fixture) deletedItems(query storage.DeletedQuery) (items []storage.DeletedItem) {
	f.t.Helper()
	query.Bucket = bucket
	for more := true; more; more = query.After != "" {
		page := must.Get(f.Deleted(f.t.Context(), owner, query))(f.t)
		items = append(items, page.Items...)
		query.After = page.Next
	}
	return items
}

func rowsOf(items []storage.DeletedItem) (rows []string) {
	for _, item := range items {
		rows = append(rows, fmt.Sprintf("%s %d files %d bytes", item.Key, max(item.Files, 1), item.Size))
	}
	return rows
}

// deletionModel is a naive account of a bucket's deletions.
type deletionModel struct {
	live map[string]int
	// deleted is oldest first.
	deleted []modelDeletion
}

type modelDeletion struct {
	key, by  string
	size     int
	isPurged bool
}

func (m *deletionModel) isEmpty(folder string) bool {
	for key := range m.live {
		if strings.HasPrefix(key, folder) {
			return false
		}
	}
	return true
}

func (m *deletionModel) rows(t *testing.T, query storage.DeletedQuery) (rows []string) {
	words := must.Get(search.Parse(query.Search))(t)
	matches := func(path string) bool { return words.Matches(strings.TrimPrefix(path, query.Prefix)) }
	var order []string
	members := map[string][]modelDeletion{}
	for _, deletion := range slices.Backward(m.deleted) {
		if !strings.HasPrefix(deletion.key, query.Prefix) || deletion.isPurged && !query.SoftDeleted || query.Filter.By != "" && query.Filter.By != deletion.by {
			continue
		}
		row := deletion.key
		for end := len(deletion.key); end > len(query.Prefix); end-- {
			if folder := deletion.key[:end]; strings.HasSuffix(folder, "/") && m.isEmpty(folder) && matches(folder) {
				row = folder
			}
		}
		if members[row] == nil && matches(row) {
			order = append(order, row)
		}
		members[row] = append(members[row], deletion)
	}
	for _, row := range order {
		files, size := members[row], 0
		for _, file := range files {
			size += file.size
		}
		if len(files) == 1 && matches(files[0].key) {
			row = files[0].key
		}
		rows = append(rows, fmt.Sprintf("%s %d files %d bytes", row, len(files), size))
	}
	return rows
}

// churn writes, deletes and purges files at random, in the bucket and in the model.
func (f *fixture) churn(random *rand.Rand, m *deletionModel, changes int) {
	folders := []string{"", "a/", "a/b/", "a/c/", "d/", "d/b/e/", "f/", "g/"}
	for range changes {
		key := fmt.Sprint(folders[random.IntN(len(folders))], "file", random.IntN(3), []string{".txt", ".jpg"}[random.IntN(2)])
		size, isLive := m.live[key]
		if !isLive {
			m.live[key] = 1 + random.IntN(50)
			m.deleted = slices.DeleteFunc(m.deleted, func(d modelDeletion) bool { return d.key == key })
			size = m.live[key]
			f.put(key, strings.Repeat("x", size))
		}
		if !isLive && random.IntN(8) == 0 {
			continue
		}
		actor := []access.Actor{owner, deployKey}[random.IntN(2)]
		deletion := modelDeletion{key: key, by: actor.KeyID, size: size, isPurged: random.IntN(3) == 0}
		delete(m.live, key)
		m.deleted = append(m.deleted, deletion)
		if !deletion.isPurged {
			f.deleteBy(actor, key)
			continue
		}
		var purges []storage.Deletion
		for _, entry := range slices.Backward(f.entries()) {
			if entry.Key == key {
				purges = append(purges, storage.Deletion{Key: key, VersionID: entry.VersionID()})
			}
		}
		f.DeleteMany(f.t.Context(), actor, bucket, purges)
	}
}

func TestDeletedIsNewestFirstWithEachDeletedFolderOnce(t *testing.T) {
	f := newFixture(t)
	random := rand.New(rand.NewPCG(1, 17))
	model := &deletionModel{live: map[string]int{}}
	for range 6 {
		f.churn(random, model, 25)
		for range 25 {
			query := storage.DeletedQuery{
				WithFolders: true, Limit: 1 + random.IntN(12), SoftDeleted: random.IntN(3) > 0,
				Prefix: []string{"", "", "a/", "d/"}[random.IntN(4)], Search: []string{"", "", "b/", "*.jpg", "b*", "FILE1 a"}[random.IntN(6)],
				Filter: storage.DeletionFilter{By: []string{"", "", deployKey.KeyID}[random.IntN(3)]},
			}
			f.LimitDeleted([]int{1, 2000, 100_000}[random.IntN(3)], 1000, []int{2, 20, 1000}[random.IntN(3)])
			if diff := cmp.Diff(model.rows(t, query), rowsOf(f.deletedItems(query))); diff != "" {
				t.Fatalf("%+v:\n%s", query, diff)
			}
		}
	}
}

func TestDeletedSaysWhenThereIsTooMuchToCountOrToLookThrough(t *testing.T) {
	f := newFixture(t)
	f.putAll("old")
	f.delete("old", "")
	f.fillFolder("big/", 30)
	f.runJob(on(recovery.Delete, "big/"))
	query := storage.DeletedQuery{Bucket: bucket, WithFolders: true}

	f.LimitDeleted(10, 10, 5)
	page := must.Get(f.Deleted(t.Context(), owner, query))(t)
	if len(page.Items) != 2 || !page.Items[0].Incomplete || page.Items[1].Key != "old" || page.Next != "" {
		t.Errorf("with little besides a large folder, the page is %+v", page)
	}
	f.LimitDeleted(10, 10, 0)
	if page = must.Get(f.Deleted(t.Context(), owner, query))(t); len(page.Items) != 1 || !page.Stopped || page.Next == "" {
		t.Errorf("with too much besides it, the page is %+v", page)
	}
	query.After = "damaged"
	f.wantError(errorOf(f.Deleted(t.Context(), owner, query)), errs.InvalidArgument)
}

func TestAKeyWithManySoftDeletedVersionsIsPassedOver(t *testing.T) {
	f := newFixture(t)
	f.putAll("old")
	f.delete("old", "")
	var versions []string
	for i := range 60 {
		versions = append(versions, f.put("log", fmt.Sprint(i)))
	}
	for _, version := range slices.Backward(versions) {
		f.delete("log", version)
	}
	// That is enough to look at half of them, and to find the rest by name.
	f.LimitDeleted(1200, 1000, 5)
	page := must.Get(f.Deleted(t.Context(), owner, storage.DeletedQuery{Bucket: bucket, SoftDeleted: true, Limit: 9}))(t)
	if got := rowsOf(page.Items); !slices.Equal(got, []string{"log 1 files 2 bytes", "old 1 files 3 bytes"}) || page.Stopped {
		t.Errorf("the page has %q, and stopped: %t", got, page.Stopped)
	}
}

func undeleteOfLast(folders ...string) recovery.Spec {
	spec := softly(on(recovery.Undelete, folders...))
	spec.LeaveMoved = true
	spec.LeaveEarlier = true
	return spec
}

func TestUndeletingAFolderCanLeaveWhatWasNotDeletedWithIt(t *testing.T) {
	for name, open := range map[string]func(*testing.T) *fixture{"versioned": newFixture, "unversioned": newUnversionedFixture} {
		t.Run(name, func(t *testing.T) {
			f := open(t)
			f.putAll("job/1", "job/2", "job/old", "job/renamed", "s3/1", "s3/2", "s3/old", "s3/theirs")
			f.deleteBy(deployKey, "s3/old")
			f.clock.step(time.Minute)
			f.delete("s3/theirs", "")
			f.deleteBy(deployKey, "s3/1")
			f.clock.step(recovery.DeletionPause / 2)
			f.deleteBy(deployKey, "s3/2")
			f.clock.step(time.Hour)
			f.delete("job/old", "")
			f.runJob(renaming("job/renamed", "job/3"))
			f.runJob(on(recovery.Delete, "job/"))

			if asReleased := f.plan(softly(on(recovery.Undelete, "job/", "s3/"))); asReleased.Work.Files != 9 {
				t.Errorf("an undelete that leaves nothing out plans %+v", asReleased.Plan)
			}
			job := f.runJob(undeleteOfLast("job/", "s3/"))
			f.wantKeys("job/1", "job/2", "job/3", "s3/1", "s3/2")
			f.wantItems(job, recovery.DeletedEarlier, "deleted-earlier job/old", "deleted-earlier s3/old", "deleted-earlier s3/theirs")
			f.wantItems(job, recovery.MovedAway, "moved-away job/renamed")
		})
	}
}

func TestARecoveryCanBringPublicFilesBackPrivate(t *testing.T) {
	for name, specFor := range map[string]func(deletion *recovery.Job) recovery.Spec{
		"undelete": func(*recovery.Job) recovery.Spec { return on(recovery.Undelete, "") },
		"rollback": func(deletion *recovery.Job) recovery.Spec { return rollbackTo(deletion.Created, "") },
		"undo":     undoing,
	} {
		t.Run(name, func(t *testing.T) {
			f := newFixture(t)
			older := f.putShared("public", toEveryone)
			f.putShared("public", toEveryone)
			f.putShared("shared", to(colleague, access.CanRead))
			f.put("always", "public")
			must.OK(t, f.ShareFile(t.Context(), owner, bucket, "always", access.Everyone))
			spec := specFor(f.runJob(on(recovery.Delete, "")))
			if f.plan(spec).Plan[recovery.Public].Files != 2 {
				t.Fatal("the plan does not warn")
			}
			spec.Private = true
			if job := f.runJob(spec); job.Changed.Files != 3 || job.Plan[recovery.Public].Files != 0 {
				t.Fatalf("the job is %+v", job)
			}
			f.wantContent("public", tenBytes)
			must.Get(f.read(colleague, ref("shared", "")))(t)
			for _, version := range []storage.Ref{ref("public", ""), older, ref("always", "")} {
				f.wantError(errorOf(f.read(access.Actor{}, version)), errs.AccessDenied)
			}
		})
	}
}

func TestAnEditorCannotMakeFilesPrivate(t *testing.T) {
	f := newFixture(t)
	f.grant(to(colleague, access.CanRead), to(colleague, access.CanWrite))
	spec := rollbackTo(f.clock.now(), "")
	must.Get(f.tryJob(colleague, spec))(t)
	spec.Private = true
	f.wantError(errorOf(f.tryJob(colleague, spec)), errs.AccessDenied)
}

func TestBringingBackPrivatelyCoversTheVersionsThatItUndeletes(t *testing.T) {
	f := newFixture(t)
	older := f.putShared("k", toEveryone)
	f.delete("k", "")
	newer := f.put("k", "newer")
	f.delete("k", newer)
	must.Get(f.BringBack(t.Context(), owner, storage.BringBackRequest{Bucket: bucket, Key: "k", VersionID: newer, Private: true}))(t)
	f.wantContent("k", "newer")
	f.wantError(errorOf(f.read(access.Actor{}, older)), errs.AccessDenied)
}
