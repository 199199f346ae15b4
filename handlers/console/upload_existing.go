package console

import (
	"bytes"
	"crypto/sha256"
	"encoding/hex"
	"errors"
	"io"
	"net/http"
	"slices"

	"cairn/web"
)

// uploadSurvey tells the script what a bucket holds under the keys that it is about to write.
type uploadSurvey struct {
	// Keys are those that cannot be written without removing content. Sizes has the size of each loss, and Bytes is
	// their sum.
	Keys  []string `json:"keys"`
	Bytes int64    `json:"bytes"`
	Sizes []int64  `json:"sizes"`
	Shown string   `json:"shown"`
	// ForGood is true if that content could not be brought back.
	ForGood  bool           `json:"forGood"`
	Existing []existingFile `json:"existing"`
}

type existingFile struct {
	Key     string `json:"key"`
	Size    int64  `json:"size"`
	Version string `json:"version"`
	// SharePage is set if the version is shared by itself, so that a new one will not be. It is where to change that.
	SharePage string `json:"sharePage,omitempty"`
}

func (h *console) surveyUpload(r bucketRequest) error {
	survey := uploadSurvey{Existing: []existingFile{}, Keys: []string{}, Sizes: []int64{}, Shown: r.shownAt(), ForGood: h.keptFor(r) == 0}
	for _, key := range r.Request().Form["key"] {
		err := h.surveyKey(r, key, &survey)
		// An invalid key is ignored here. It fails when its own file is sent, and the other files go on.
		if status, _ := explain(err); err != nil && status != http.StatusBadRequest {
			return err
		}
	}
	if err := h.noteVersionShares(r, survey.Existing); err != nil {
		return err
	}
	return r.JSON(http.StatusOK, survey)
}

func (h *console) noteVersionShares(r bucketRequest, files []existingFile) error {
	keys := make([]string, len(files))
	for i, file := range files {
		keys[i] = file.Key
	}
	sharing, err := h.store.Sharing(r.ctx(), r.actor, &r.bucket.Bucket, keys)
	for i, key := range keys {
		if sharing[key].VersionOnly {
			files[i].SharePage = web.ShareURL(r.bucket.Name, key)
		}
	}
	return err
}

func (h *console) surveyKey(r bucketRequest, key string, survey *uploadSurvey) error {
	current, err := h.current(r, key)
	if err != nil {
		return err
	}
	if current != nil {
		survey.Existing = append(survey.Existing, existingFile{Key: key, Size: current.size, Version: current.seq.String()})
	}
	lost, err := h.destroyedByWriteTo(r, key)
	if lost != nil {
		survey.Keys = append(survey.Keys, key)
		survey.Sizes = append(survey.Sizes, lost.size)
		survey.Bytes += lost.size
	}
	return err
}

// compareDigest tells the script whether a stretch of a key's current version has a given SHA-256, so that it need
// not send a file that is there already. It takes the right to read the file.
func (h *console) compareDigest(r bucketRequest) error {
	offset, err := r.number("offset")
	if err != nil {
		return err
	}
	length, err := r.number("length")
	if err != nil || offset < 0 || length <= 0 || length > largestScriptBody {
		return errBadForm
	}
	stored, err := h.store.Open(r.ctx(), r.actor, r.ref(r.key(), ""))
	if err != nil {
		return err
	}
	defer stored.Close()
	if stored.Seq.String() != r.FormValue("version") || offset > stored.Size-length {
		return r.JSON(http.StatusOK, map[string]bool{"same": false})
	}
	if err := stored.Limit(offset, length); err != nil {
		return err
	}
	digest := sha256.New()
	if _, err := io.Copy(digest, stored); err != nil {
		return err
	}
	return r.JSON(http.StatusOK, map[string]bool{"same": hex.EncodeToString(digest.Sum(nil)) == r.FormValue("sha256")})
}

var errIdentical = errors.New("the file is the same as the stored one")

// unlessIdentical passes an incoming file on. If that turns out to be the stored file again, it fails with
// errIdentical in place of ending, and so nothing is written.
type unlessIdentical struct {
	incoming, stored io.Reader
	// differs is also set if the stored file cannot be read, since an upload is then the way to repair it.
	differs bool
	buffer  []byte
}

func (u *unlessIdentical) Read(into []byte) (int, error) {
	count, err := u.incoming.Read(into)
	if !u.differs {
		u.buffer = slices.Grow(u.buffer[:0], count)[:count]
		_, storedErr := io.ReadFull(u.stored, u.buffer)
		u.differs = storedErr != nil || !bytes.Equal(u.buffer, into[:count])
	}
	if err != io.EOF || u.differs { // A form that is cut off gives a wrapped io.EOF.
		return count, err
	}
	if _, storedErr := io.ReadFull(u.stored, make([]byte, 1)); errors.Is(storedErr, io.EOF) {
		return count, errIdentical
	}
	return count, err
}
