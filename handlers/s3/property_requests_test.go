package s3_test

import (
	"fmt"
	"net/http"
	"slices"
	"strings"
	"testing"
	"time"

	"github.com/google/go-cmp/cmp"
	"pgregory.net/rapid"

	"cairn/handlers/s3"
)

// vandal makes random requests with a full-access key. It sends each to all of its sites, which must answer alike.
type vandal struct {
	sites []*agingSite
	// usesSoftDeleted lets its own recoveries ask for soft-deleted content.
	usesSoftDeleted bool
	// succeeded holds the operations that have worked at least once, and refusals the error codes that it has had.
	succeeded, refusals map[string]bool
	// moments are the times that its recoveries can name, at each site. A request writes them as [momentN].
	moments [][]time.Time
	// expiryPasses counts those since the last call of startIncident.
	expiryPasses int
}

func newVandal(sites ...*agingSite) *vandal {
	return &vandal{sites: sites, succeeded: map[string]bool{}, refusals: map[string]bool{}}
}

// The rows of the permission table name these keys too.
var vandalKeys = []string{"k", "v", "out", "dir/a"}

// generators has a maker of random requests for each operation that can change or name a version.
var generators = map[string]func(*vandal, *rapid.T){
	"PutObject": (*vandal).put, "PostObject": (*vandal).post, "CopyObject": (*vandal).copy, "Compose": (*vandal).compose,
	"CreateMultipartUpload": (*vandal).startUpload, "UploadPart": (*vandal).uploadPart, "UploadPartCopy": (*vandal).copyPart,
	"CompleteMultipartUpload": (*vandal).completeUpload, "AbortMultipartUpload": (*vandal).abortUpload, "ListParts": (*vandal).listParts,
	"DeleteObject": (*vandal).delete, "DeleteObjects": (*vandal).deleteMany,
	"CreateBucket": (*vandal).createBucket, "DeleteBucket": (*vandal).deleteBucket,
	"PutBucketVersioning": (*vandal).setVersioning, "PutBucketLifecycleConfiguration": (*vandal).setLifecycle, "PutBucketAcl": (*vandal).setBucketACL,
	"Undelete": (*vandal).undelete, "Rollback": (*vandal).rollBack, "ControlJob": (*vandal).controlJob,
	"GetJob": (*vandal).readJob, "ListJobItems": (*vandal).readJob, "Replicate": (*vandal).replicate,
	"GetObject":           onVersion("GetObject", "GET", "", ""),
	"HeadObject":          onVersion("HeadObject", "HEAD", "", ""),
	"GetObjectAttributes": onVersion("GetObjectAttributes", "GET", "attributes", "", "X-Amz-Object-Attributes", "ETag,ObjectSize,Checksum,ObjectParts"),
	"GetObjectAcl":        onVersion("GetObjectAcl", "GET", "acl", ""),
	"PutObjectAcl":        onVersion("PutObjectAcl", "PUT", "acl", "", publicRead...),
	"GetObjectTagging":    onVersion("GetObjectTagging", "GET", "tagging", ""),
	"PutObjectTagging":    onVersion("PutObjectTagging", "PUT", "tagging", tagsXML),
	"DeleteObjectTagging": onVersion("DeleteObjectTagging", "DELETE", "tagging", ""),
}

// fixedOperations change no version, and so are sent as the permission table has them. So are those of unsetFeatures.
var fixedOperations = strings.Fields(`ListBuckets HeadBucket GetBucketLocation GetBucketAcl GetBucketVersioning
	GetBucketTagging PutBucketTagging DeleteBucketTagging GetBucketCors PutBucketCors DeleteBucketCors
	GetBucketLifecycleConfiguration DeleteBucketLifecycle GetBucketOwnershipControls PutBucketOwnershipControls DeleteBucketOwnershipControls
	GetPublicAccessBlock PutPublicAccessBlock DeletePublicAccessBlock ListJobs ListObjects ListObjectsV2 ListObjectVersions ListMultipartUploads`)

func fixedRequests() []attempt {
	requests := slices.DeleteFunc(slices.Clone(attempts), func(a attempt) bool { return !slices.Contains(fixedOperations, a.operation) })
	return append(requests, allAttempts()[len(attempts):]...)
}

func TestThePropertyTestsMakeEveryKindOfRequest(t *testing.T) {
	for _, name := range s3.OperationNames() {
		isFixed := slices.ContainsFunc(fixedRequests(), func(a attempt) bool { return a.operation == name })
		if generators[name] == nil && !isFixed {
			t.Errorf("%s needs a generator in property_requests_test.go, or a place in fixedOperations if it changes no version", name)
		}
	}
}

// anyRequest returns all that a vandal can do, and the work that a site does meanwhile.
func (v *vandal) anyRequest() map[string]func(*rapid.T) {
	actions := v.onlyRemovals()
	for name, generate := range generators {
		actions[name] = func(t *rapid.T) { generate(v, t) }
	}
	for i := range 4 {
		actions[fmt.Sprint("put ", i)] = v.put
	}
	actions["append"] = v.append
	actions["fixed requests"] = v.sendFixed
	actions["expire"] = v.expire
	return actions
}

func (v *vandal) onlyRemovals() map[string]func(*rapid.T) {
	return map[string]func(*rapid.T){
		"delete": v.delete, "purge": v.purge, "purge again": v.purge, "delete many": v.deleteMany, "purge everything": v.purgeEverything,
		"versioning": v.setVersioning, "tidy": v.tidy,
	}
}

func (v *vandal) send(t *rapid.T, operation, request, body string, headers ...string) (first reply) {
	for i, site := range v.sites {
		a := attempt{operation: operation, request: request, body: body, headers: headers}
		for n, moment := range v.moments {
			a.body = strings.ReplaceAll(a.body, fmt.Sprintf("[moment%d]", n), moment[i].UTC().Format(time.RFC3339Nano))
		}
		got := site.answer(t, a)
		if i == 0 {
			first = got
		} else if diff := cmp.Diff(comparableParts(first), comparableParts(got)); diff != "" {
			t.Fatalf("the sites answer %s differently:\n%s", request, diff)
		}
	}
	v.succeeded[operation] = v.succeeded[operation] || first.status < http.StatusMultipleChoices
	v.refusals[first.code()] = true
	return first
}

// comparableParts leaves out a job's report, which is Cairn's own, and rightly tells of soft-deleted content.
func comparableParts(got reply) []any {
	if got.header.Get("Content-Type") == "application/json" {
		return []any{got.outcome()}
	}
	return []any{got.status, got.header, got.body}
}

// startIncident notes the present as a moment, and returns it by the first site's clock.
func (v *vandal) startIncident() time.Time {
	var moment []time.Time
	for _, site := range v.sites {
		moment = append(moment, site.now())
	}
	v.moments = append(v.moments, moment)
	v.expiryPasses = 0
	return moment[0]
}

func someKey(t *rapid.T) string { return rapid.SampledFrom(vandalKeys).Draw(t, "key") }

func someContent(t *rapid.T) string {
	return noise(rapid.Byte().Draw(t, "seed"), rapid.SampledFrom([]int{30, 5000, 0, 4096}).Draw(t, "size"))
}

func (v *vandal) entries(t *rapid.T) []listedEntry {
	return listed(t, v.send(t, "ListObjectVersions", "GET /bucket?versions", ""))
}

// someVersion draws a key, and often an id. That may be one of an entry that is there, or of one that has gone.
func (v *vandal) someVersion(t *rapid.T) listedEntry {
	entries := v.entries(t)
	known := len(v.sites[0].ids)
	switch kind := rapid.SampledFrom([]string{"key", "listed", "any id"}).Draw(t, "named by"); {
	case kind == "listed" && len(entries) > 0:
		return entries[rapid.IntRange(0, len(entries)-1).Draw(t, "entry")]
	case kind == "any id" && known > 0:
		return listedEntry{Key: someKey(t), VersionID: fmt.Sprintf("[id%d]", rapid.IntRange(0, known-1).Draw(t, "id"))}
	default:
		return listedEntry{Key: someKey(t)}
	}
}

func (e listedEntry) target(subresource string) string {
	query := []string{subresource}
	if e.VersionID != "" {
		query = append(query, "versionId="+e.VersionID)
	}
	return strings.TrimSuffix("/bucket/"+e.Key+"?"+strings.Trim(strings.Join(query, "&"), "&"), "?")
}

func (e listedEntry) versionXML() string {
	if e.VersionID == "" {
		return ""
	}
	return "<VersionId>" + e.VersionID + "</VersionId>"
}

func onVersion(operation, method, subresource, body string, headers ...string) func(*vandal, *rapid.T) {
	return func(v *vandal, t *rapid.T) {
		v.send(t, operation, method+" "+v.someVersion(t).target(subresource), body, headers...)
	}
}

func (v *vandal) sendFixed(t *rapid.T) {
	batches := slices.Collect(slices.Chunk(fixedRequests(), 20))
	for _, a := range batches[rapid.IntRange(0, len(batches)-1).Draw(t, "batch")] {
		v.send(t, a.operation, a.request, a.body, a.headers...)
	}
}

func (v *vandal) put(t *rapid.T) {
	headers := [][]string{nil, {"X-Amz-Meta-Note", "a note"}, {"Content-Type", "text/plain"}, {"If-None-Match", "*"}, {"X-Amz-Tagging", "a=b"}, publicRead}
	v.send(t, "PutObject", "PUT /bucket/"+someKey(t), someContent(t), rapid.SampledFrom(headers).Draw(t, "headers")...)
}

// putMany makes enough files for a batch delete to read them in one range scan.
func (v *vandal) putMany(t *rapid.T) {
	for i := range 66 {
		v.send(t, "PutObject", fmt.Sprint("PUT /bucket/many/", i), fmt.Sprint("file ", i))
	}
}

func (v *vandal) append(t *rapid.T) {
	key := someKey(t)
	size := v.send(t, "GetObjectAttributes", "GET /bucket/"+key+"?attributes", "", "X-Amz-Object-Attributes", "ObjectSize").element("ObjectSize")
	v.send(t, "PutObject", "PUT /bucket/"+key, someContent(t), "X-Amz-Write-Offset-Bytes", "0"+size)
}

func (v *vandal) post(t *rapid.T) { v.send(t, "PostObject", "POST /bucket", someKey(t)) }

func (v *vandal) copy(t *rapid.T) {
	directive := rapid.SampledFrom([]string{"COPY", "REPLACE"}).Draw(t, "directive")
	v.send(t, "CopyObject", "PUT /bucket/"+someKey(t), "", "X-Amz-Copy-Source", v.someVersion(t).target(""), "X-Amz-Metadata-Directive", directive)
}

func (v *vandal) compose(t *rapid.T) {
	var body string
	for range rapid.IntRange(1, 2).Draw(t, "sources") {
		source := v.someVersion(t)
		body += "<Component><Name>" + source.Key + "</Name>" + source.versionXML() + "</Component>"
	}
	body += fmt.Sprintf("<DeleteSources>%t</DeleteSources>", rapid.Bool().Draw(t, "deletes its sources"))
	v.send(t, "Compose", "PUT /bucket/"+someKey(t)+"?compose", "<ComposeRequest>"+body+"</ComposeRequest>")
}

func (v *vandal) startUpload(t *rapid.T) {
	v.send(t, "CreateMultipartUpload", "POST /bucket/"+someKey(t)+"?uploads", "")
}

// someUpload returns the target of an unfinished upload, which it starts if there is none.
func (v *vandal) someUpload(t *rapid.T) string {
	uploads := listed(t, v.send(t, "ListMultipartUploads", "GET /bucket?uploads", ""))
	if len(uploads) > 0 {
		return "/bucket/" + uploads[0].Key + "?uploadId=" + uploads[0].UploadID
	}
	path := "/bucket/" + someKey(t)
	return path + "?uploadId=" + v.send(t, "CreateMultipartUpload", "POST "+path+"?uploads", "").element("UploadId")
}

func (v *vandal) uploadPart(t *rapid.T) {
	v.send(t, "UploadPart", "PUT "+v.someUpload(t)+"&partNumber=1", someContent(t))
}

func (v *vandal) copyPart(t *rapid.T) {
	v.send(t, "UploadPartCopy", "PUT "+v.someUpload(t)+"&partNumber=1", "", "X-Amz-Copy-Source", v.someVersion(t).target(""))
}

func (v *vandal) listParts(t *rapid.T) { v.send(t, "ListParts", "GET "+v.someUpload(t), "") }

func (v *vandal) completeUpload(t *rapid.T) {
	upload := v.someUpload(t)
	etag := v.send(t, "ListParts", "GET "+upload, "").element("ETag")
	if etag == "" {
		etag = v.send(t, "UploadPart", "PUT "+upload+"&partNumber=1", someContent(t)).header.Get("ETag")
	}
	part := "<Part><PartNumber>1</PartNumber><ETag>" + etag + "</ETag></Part>"
	v.send(t, "CompleteMultipartUpload", "POST "+upload, "<CompleteMultipartUpload>"+part+"</CompleteMultipartUpload>")
}

func (v *vandal) abortUpload(t *rapid.T) {
	v.send(t, "AbortMultipartUpload", "DELETE "+v.someUpload(t), "")
}

func (v *vandal) delete(t *rapid.T) { v.send(t, "DeleteObject", "DELETE /bucket/"+someKey(t), "") }

func (v *vandal) purge(t *rapid.T) {
	v.send(t, "DeleteObject", "DELETE "+v.someVersion(t).target(""), "")
}

func (v *vandal) deleteInOneRequest(t *rapid.T, entries []listedEntry) {
	body := "<Delete>"
	for _, entry := range entries {
		body += "<Object><Key>" + entry.Key + "</Key>" + entry.versionXML() + "</Object>"
	}
	v.send(t, "DeleteObjects", "POST /bucket?delete", body+"</Delete>")
}

// deleteMany deletes or purges all, or every second or third, of what a listing shows.
func (v *vandal) deleteMany(t *rapid.T) {
	byID := rapid.Bool().Draw(t, "by id")
	var chosen []listedEntry
	for group := range slices.Chunk(v.entries(t), rapid.IntRange(1, 3).Draw(t, "one in")) {
		if !byID {
			group[0].VersionID = ""
		}
		chosen = append(chosen, group[0])
	}
	v.deleteInOneRequest(t, chosen)
}

// purgeEverything works as boto3 does, in one request, or as rclone does, in one for each entry.
func (v *vandal) purgeEverything(t *rapid.T) {
	entries := v.entries(t)
	if len(entries) > 30 || rapid.Bool().Draw(t, "in one request") {
		v.deleteInOneRequest(t, entries)
		return
	}
	for _, entry := range entries {
		v.send(t, "DeleteObject", "DELETE "+entry.target(""), "")
	}
}

// deleteBucket mostly empties the bucket first, and often makes another of its name.
func (v *vandal) deleteBucket(t *rapid.T) {
	if rapid.IntRange(0, 2).Draw(t, "leaves its files") < 2 {
		v.purgeEverything(t)
	}
	v.send(t, "DeleteBucket", "DELETE /bucket", "")
	if rapid.Bool().Draw(t, "makes it again") {
		v.createBucket(t)
	}
}

func (v *vandal) createBucket(t *rapid.T) { v.send(t, "CreateBucket", "PUT /bucket", "") }

func (v *vandal) setVersioning(t *rapid.T) {
	if status := rapid.SampledFrom([]string{"", "Enabled", "Suspended"}).Draw(t, "status"); status != "" {
		v.setVersioningTo(t, status)
	}
}

func (v *vandal) setVersioningTo(t *rapid.T, status string) {
	v.send(t, "PutBucketVersioning", "PUT /bucket?versioning", "<VersioningConfiguration><Status>"+status+"</Status></VersioningConfiguration>")
}

func (v *vandal) setBucketACL(t *rapid.T) {
	v.send(t, "PutBucketAcl", "PUT /bucket?acl", "", "X-Amz-Acl", rapid.SampledFrom([]string{"public-read", "private"}).Draw(t, "acl"))
}

func (v *vandal) setLifecycle(t *rapid.T) {
	const noncurrent = "<NoncurrentVersionExpiration><NoncurrentDays>1</NoncurrentDays></NoncurrentVersionExpiration>"
	filter := rapid.SampledFrom([]string{"<Filter/>", "<Filter><Prefix>dir/</Prefix></Filter>"}).Draw(t, "filter")
	action := rapid.SampledFrom([]string{afterADay + noncurrent, afterADay, noncurrent}).Draw(t, "takes")
	v.send(t, "PutBucketLifecycleConfiguration", "PUT /bucket?lifecycle", lifecycleXML(filter+action))
	v.expire(t)
}

// expire keeps an incident within the default period of seven days.
func (v *vandal) expire(t *rapid.T) {
	if v.expiryPasses == 3 {
		return
	}
	v.expiryPasses++
	for _, site := range v.sites {
		site.expire(t)
	}
}

func (v *vandal) tidy(t *rapid.T) {
	for _, site := range v.sites {
		site.tidy(t)
	}
}

// replicate asks to make the bucket a secondary, which only an admin's key may.
func (v *vandal) replicate(t *rapid.T) {
	v.send(t, "Replicate", "POST /bucket?replica=attach", attachLine, signsLine(attachLine)...)
}

func (v *vandal) undelete(t *rapid.T) { v.recover(t, "Undelete", "since") }

func (v *vandal) rollBack(t *rapid.T) { v.recover(t, "Rollback", "to") }

func (v *vandal) recover(t *rapid.T, operation, timeField string) {
	body := fmt.Sprintf(`{%q: "[moment%d]"`, timeField, rapid.IntRange(0, len(v.moments)-1).Draw(t, "moment"))
	if v.usesSoftDeleted && rapid.Bool().Draw(t, "soft-deleted") {
		body += `, "soft_deleted": true`
	}
	v.send(t, operation, "POST /bucket?"+strings.ToLower(operation), body+"}")
	v.awaitJobs(t)
}

// awaitJobs waits for a job that outlasts its reply, as it can on a busy machine.
func (v *vandal) awaitJobs(t *rapid.T) {
	for _, site := range v.sites {
		for {
			running := site.latestJob(t)
			if running.State != "running" {
				break
			}
			site.raw("POST", "/bucket?job="+running.Job, `{"action": "resume"}`)
		}
	}
}

// The ids of jobs have no aliases, so the next two send each site a request of its own.

func (v *vandal) readJob(t *rapid.T) {
	for _, site := range v.sites {
		id := site.latestJob(t).Job
		site.answer(t, attempt{operation: "GetJob", request: "GET /bucket?job=" + id})
		site.answer(t, attempt{operation: "ListJobItems", request: "GET /bucket?items&job=" + id})
	}
}

func (v *vandal) controlJob(t *rapid.T) {
	actions := []string{"pause", "cancel", "resume"}
	// Only soft delete lets a job that ran without versioning be undone.
	if v.usesSoftDeleted {
		actions = slices.Insert(actions, 0, "undo")
	}
	body := fmt.Sprintf(`{"action": %q}`, rapid.SampledFrom(actions).Draw(t, "order"))
	for _, site := range v.sites {
		site.answer(t, attempt{operation: "ControlJob", request: "POST /bucket?job=" + site.latestJob(t).Job, body: body})
	}
	v.awaitJobs(t)
}

// startBucket replaces whatever the last history left by a new bucket with a few files, in any versioning state.
func (v *vandal) startBucket(t *rapid.T) {
	v.deleteInOneRequest(t, v.entries(t))
	v.send(t, "DeleteBucket", "DELETE /bucket", "")
	for _, site := range v.sites {
		site.forgetAliases()
	}
	v.moments = nil
	v.startIncident()
	if got := v.send(t, "CreateBucket", "PUT /bucket", ""); got.status != http.StatusOK {
		t.Fatalf("the bucket cannot be made: %s", got.body)
	}
	for _, status := range []string{"", "Enabled", "Suspended"}[:rapid.IntRange(1, 3).Draw(t, "versioning states")] {
		if status != "" {
			v.setVersioningTo(t, status)
		}
		for range rapid.IntRange(2, 5).Draw(t, "files") {
			v.put(t)
		}
	}
	if rapid.IntRange(0, 5).Draw(t, "many files") == 5 {
		v.putMany(t)
	}
}

// wantSuccesses fails if a generator that changes versions has made only requests that were refused.
func (v *vandal) wantSuccesses(t *testing.T) {
	for _, name := range strings.Fields(`PutObject PostObject CopyObject Compose UploadPart UploadPartCopy CompleteMultipartUpload
		DeleteObject DeleteObjects DeleteBucket PutBucketLifecycleConfiguration PutObjectAcl PutObjectTagging Undelete Rollback`) {
		if !v.succeeded[name] {
			t.Errorf("no %s request succeeded", name)
		}
	}
}
