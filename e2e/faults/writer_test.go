package faults_test

import (
	"crypto/md5"
	"encoding/base64"
	"encoding/xml"
	"errors"
	"fmt"
	"math/rand/v2"
	"net/http"
	"slices"
)

const (
	keysPerWriter  = 3
	versionsPerKey = 3
)

// errJobGoesOn stops a writer as a lost reply does: it cannot tell yet what its folder holds.
var errJobGoesOn = errors.New("the job has not finished")

// writer changes a folder of its own, one request at a time, so it knows what must be there.
type writer struct {
	*foreman
	random         *rand.Rand
	bucket, prefix string
	runsJobs       bool
	// reinstates is true of a writer whose jobs bring back what it purged. It makes no markers.
	reinstates bool
	// firstPart is long enough not to be the last of an upload.
	firstPart []byte
	// known is what was acknowledged. intended is that with the last change, whatever came of it.
	known, intended folder
}

func (w *writer) someKey() string { return fmt.Sprint(w.prefix, w.random.IntN(keysPerWriter)) }

func (w *writer) path(key string) string { return w.bucket + "/" + key }

func (w *writer) someContent() []byte {
	limits := []int{100, 4 << 10, 50 << 10, 50 << 10, 2 << 20}
	return noise(w.random, w.random.IntN(limits[w.random.IntN(len(limits))]))
}

func (w *writer) step() error {
	w.intended = w.known.clone()
	changes := []func(key string) error{w.put, w.put, w.copy, w.compose, w.uploadParts, w.delete, w.delete}
	key := w.someKey()
	switch {
	case len(w.known[softDeleted+key]) > versionsPerKey:
		changes = []func(string) error{w.erase}
	case w.bucket == unversioned:
	case len(w.known[key]) >= versionsPerKey:
		changes = []func(string) error{w.purge}
	case w.reinstates:
		changes = []func(string) error{w.put, w.compose, w.uploadParts, w.purge, w.purge, w.reinstate, w.reinstate, w.erase}
	case w.runsJobs:
		changes = append(changes, w.undeleteByJob, w.undeleteByJob)
	default:
		changes = append(changes, w.purge, w.undelete)
	}
	err := changes[w.random.IntN(len(changes))](key)
	if err == nil {
		w.known = w.intended
	}
	return err
}

// add sends a request that makes a version.
func (w *writer) add(key string, content []byte, method, query string, body []byte, header ...string) error {
	if w.bucket == unversioned {
		w.intended.replace(key)
	}
	w.intended[key] = append(w.intended[key], version{content: content})
	got, err := w.call(method, w.path(key)+query, body, header...)
	w.intended[key][len(w.intended[key])-1].id = got.header.Get("X-Amz-Version-Id")
	return err
}

func (w *writer) put(key string) error {
	content := w.someContent()
	return w.add(key, content, http.MethodPut, "", content)
}

func (w *writer) copy(key string) error {
	source := w.someKey()
	content, found := w.known.visible(source)
	if !found || source == key {
		return w.put(key)
	}
	return w.add(key, content, http.MethodPut, "", nil, "X-Amz-Copy-Source", w.path(source))
}

func (w *writer) compose(key string) error {
	a, b := w.someKey(), w.someKey()
	head, foundA := w.known.visible(a)
	tail, foundB := w.known.visible(b)
	if !foundA || !foundB || len(head)+len(tail) > 3<<20 {
		return w.put(key)
	}
	return w.add(key, slices.Concat(head, tail), http.MethodPut, "?compose", fmt.Appendf(nil,
		`<ComposeRequest><Component><Name>%s</Name></Component><Component><Name>%s</Name></Component></ComposeRequest>`, a, b))
}

func (w *writer) uploadParts(key string) error {
	var upload struct {
		ID string `xml:"UploadId"`
	}
	got, err := w.call(http.MethodPost, w.path(key)+"?uploads", nil)
	if err == nil {
		err = xml.Unmarshal(got.body, &upload)
	}
	query, content, parts := "?uploadId="+upload.ID, w.someContent(), ""
	if err == nil {
		_, err = w.call(http.MethodPut, w.path(key)+query+"&partNumber=2", content)
		parts = listedPart(2, content)
	}
	if err == nil && w.random.IntN(4) == 0 {
		_, err = w.call(http.MethodPut, w.path(key)+query+"&partNumber=1", w.firstPart)
		content, parts = slices.Concat(w.firstPart, content), listedPart(1, w.firstPart)+parts
	}
	if err != nil {
		return err
	}
	return w.add(key, content, http.MethodPost, query, []byte("<CompleteMultipartUpload>"+parts+"</CompleteMultipartUpload>"))
}

func listedPart(number int, content []byte) string {
	return fmt.Sprintf(`<Part><PartNumber>%d</PartNumber><ETag>"%x"</ETag></Part>`, number, md5.Sum(content))
}

func (w *writer) delete(key string) error {
	if w.bucket == unversioned {
		w.intended.replace(key)
	}
	w.intended.setHidden(key, true)
	_, err := w.call(http.MethodDelete, w.path(key), nil)
	return err
}

func (w *writer) purge(key string) error {
	if len(w.known[key]) == 0 {
		return w.put(key)
	}
	i := w.random.IntN(len(w.known[key]))
	w.intended.purge(key, i)
	_, err := w.call(http.MethodDelete, w.path(key)+"?versionId="+w.known[key][i].id, nil)
	return err
}

// undelete removes the markers above the newest content, as a script would. Ids sort by age.
func (w *writer) undelete(key string) error {
	listed, err := w.listVersions(w.bucket, key)
	if _, visible := w.known.visible(key); err != nil || visible || len(listed.Versions) == 0 {
		return err
	}
	body := []byte("<Delete>")
	for _, marker := range listed.Markers {
		if marker.ID > listed.Versions[0].ID {
			body = fmt.Appendf(body, `<Object><Key>%s</Key><VersionId>%s</VersionId></Object>`, key, marker.ID)
		}
	}
	body = append(body, "</Delete>"...)
	sum := md5.Sum(body)
	w.intended.setHidden(key, false)
	_, err = w.call(http.MethodPost, w.bucket+"?delete", body, "Content-MD5", base64.StdEncoding.EncodeToString(sum[:]))
	return err
}

func (w *writer) undeleteByJob(string) error {
	for key := range w.intended {
		w.intended.setHidden(key, false)
	}
	return w.runUndelete(false)
}

func (w *writer) reinstate(string) error {
	for key, versions := range w.intended.takeSoftDeleted() {
		for _, v := range versions {
			w.intended.insert(key, v)
		}
	}
	return w.runUndelete(true)
}

func (w *writer) erase(string) error {
	w.intended.takeSoftDeleted()
	return w.eraseFolder(w.bucket, w.prefix)
}

func (w *writer) runUndelete(usesSoftDeleted bool) error {
	got, err := w.call(http.MethodPost, w.bucket+"?undelete", fmt.Appendf(nil, `{"prefix": %q, "soft_deleted": %t}`, w.prefix, usesSoftDeleted))
	if err == nil && got.status == http.StatusAccepted {
		return errJobGoesOn
	}
	return err
}

// verify requires all that was acknowledged, and the last change whole or absent. It reports if an unanswered one was made.
func (w *writer) verify() (madeUnanswered bool, err error) {
	found, err := w.readFolder(w.bucket, w.prefix)
	if err != nil {
		return false, err
	}
	if err := w.addSoftDeleted(found, w.bucket, w.prefix); err != nil {
		return false, err
	}
	switch {
	case w.known.explains(found):
	case w.intended.explains(found):
		w.known, madeUnanswered = w.intended, true
	default:
		return false, fmt.Errorf("found:%v\nacknowledged:%v\nwith the last change:%v", found, w.known, w.intended)
	}
	w.known.learnIDs(found)
	w.intended = w.known
	return madeUnanswered, nil
}
