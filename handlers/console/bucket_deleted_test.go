package console

import (
	"net/http"
	"strings"
	"testing"

	"cairn/storage"
	"cairn/storage/access"
	"cairn/web"
)

// deleteBucket empties and deletes the bucket, and returns the page that restores it.
func (s *site) deleteBucket(owner *visitor) (path string) {
	s.t.Helper()
	s.purgeAll()
	buckets := owner.post(at("delete-bucket"), "confirm", bucket).expect(http.StatusOK, "Recently deleted")
	return buckets.first(`href="(/deleted-buckets/\d+)"`)
}

func TestADeletedBucketIsRestoredUnderANewNameIfItsOwnIsTaken(t *testing.T) {
	s := newSite(t)
	owner := s.owner(false)
	owner.upload("a.txt", "text")
	path := s.deleteBucket(owner)
	owner.get(path+"/activity").expect(http.StatusOK, "Deleted bucket", "a.txt")
	other := s.user("grace")
	other.post("/new-bucket", "name", bucket).expect(http.StatusOK)
	other.get("/deleted-buckets").expect(http.StatusOK, "No deleted buckets")

	owner.get(path).expect(http.StatusOK, "1 file (4 B)").first(`value="(photos-restored)"`)
	owner.post(path, "name", bucket).expect(http.StatusConflict, "Someone else has a bucket with that name")
	owner.post(path, "name", "again").expect(http.StatusOK, "Restored the bucket again with 1 file (4 B).")
	owner.get(web.BucketURL("again", "download", "key", "a.txt")).expect(http.StatusOK, "text")
	owner.get(path).expect(http.StatusNotFound, "restored or erased")
}

func TestRestoringABucketAsksBeforeAnythingIsPublicAgain(t *testing.T) {
	s := newSite(t)
	owner := s.owner(true)
	_, err := s.store.Put(t.Context(), s.actor("ada"), storage.PutRequest{
		Bucket: bucket, Key: "a.txt", Body: strings.NewReader("text"), ACL: access.ACL{{Grantee: access.Everyone, Permission: access.CanRead}},
	})
	must(t, err)
	for _, answer := range []string{"1", ""} {
		path := s.deleteBucket(owner)
		owner.get(path).expect(http.StatusOK, "It had 1 public file.")
		owner.post(path, "public", answer).expect(http.StatusOK, "Restored the bucket")
		if opens := s.anonymous().get(at("download", "key", "a.txt")).body == "text"; opens != (answer == "1") {
			t.Errorf("after the answer %q, a visitor can open it: %t", answer, opens)
		}
	}
}

func TestErasingADeletedBucketLeavesANewOneOfItsName(t *testing.T) {
	s := newSite(t)
	owner := s.owner(false)
	owner.upload("old", "text")
	path := s.deleteBucket(owner)
	owner.post("/new-bucket", "name", bucket).expect(http.StatusOK)
	owner.upload("new", "text")
	s.purgeAll()
	owner.submit(owner.get(path+"/erase"), "confirm", bucket).expect(http.StatusOK, "Erased the bucket photos. Erased 1 version (4 B).")
	owner.get(path).expect(http.StatusNotFound)
	s.expectVersions(0, 1)
}

func TestAnAdminSeesEachBucketsProtection(t *testing.T) {
	s := newSite(t)
	owner := s.owner(false)
	owner.post(at("soft-delete"), "period", "30").expect(http.StatusOK)
	owner.upload("a.txt", "seventeen letters")
	s.purgeAll()
	admin := s.administrator("grace")
	admin.get("/admin/usage").expect(http.StatusOK, "No versions", "Soft delete: 30 days")
	admin.get(web.AdminUsageURL(bucket)).expect(http.StatusOK, "in 1 removed version, not yet erased", "erased, and their space freed, on")
	s.deleteBucket(owner)
	admin.get("/admin/usage?by=owner").expect(http.StatusOK, "ada", "17 B")
}
