package console

import (
	"fmt"
	"net/http"
	"slices"
	"strings"
	"unicode"

	"cairn/storage"
	"cairn/web"
)

// A key can be almost any text, but a name that the console makes must also work on a disk, in a ZIP and in an address.
var (
	errNoName      = refusal{http.StatusBadRequest, "type a name"}
	errDotsAsName  = refusal{http.StatusBadRequest, "“.” and “..” cannot be names, because computers read them as “this folder” and “the folder above”"}
	errSlashInName = refusal{http.StatusBadRequest, "a name cannot have a slash; to put it in another folder, use Move"}
	errEmptyStep   = refusal{http.StatusBadRequest, "a name is missing before or after a slash"}
	errControlCode = refusal{http.StatusBadRequest, "a name cannot have a tab, a line break or another control character"}
)

// checkName refuses what is unfit to be the name of a file or a folder.
func checkName(name string) error {
	switch {
	case strings.TrimSpace(name) == "":
		return errNoName
	case strings.TrimSpace(name) == "." || strings.TrimSpace(name) == "..":
		return errDotsAsName
	case strings.Contains(name, "/"):
		return errSlashInName
	case strings.ContainsFunc(name, unicode.IsControl):
		return errControlCode
	}
	return nil
}

// checkPath is checkName for several names with slashes between them.
func checkPath(path string) error {
	for name := range strings.SplitSeq(path, "/") {
		if strings.TrimSpace(name) == "" && name != path {
			return errEmptyStep
		}
		if err := checkName(name); err != nil {
			return err
		}
	}
	return nil
}

// A fieldError is an error that belongs beside one field of a form.
type fieldError struct {
	field string
	error
}

func (e fieldError) Unwrap() error { return e.error }

// exists reports whether a bucket has a file with this key, or anything in this folder if the key ends in a slash.
func (h *console) exists(r bucketRequest, bucket, key string) (bool, error) {
	page, err := h.store.List(r.ctx(), r.actor, storage.ListQuery{Bucket: bucket, Prefix: key, Limit: 1})
	if err != nil || len(page.Items) == 0 {
		return false, err
	}
	return page.Items[0].Key == key || strings.HasSuffix(key, "/"), nil
}

// mostCopies bounds the search for a free name.
const mostCopies = 100

var errTooManyCopies = refusal{http.StatusBadRequest, fmt.Sprintf("there are %d copies here already; type a name, or choose another folder", mostCopies)}

// namesOfCopies gives each of some keys and folders a free name beside it, such as "report (copy).pdf".
func (h *console) namesOfCopies(r bucketRequest, subjects []string) (map[string]string, error) {
	names := map[string]string{}
	var given []string
	for _, subject := range subjects {
		name, err := h.nameOfCopy(r, subject, given)
		if err != nil {
			return nil, err
		}
		names[subject] = name
		given = append(given, name)
	}
	return names, nil
}

func (h *console) nameOfCopy(r bucketRequest, subject string, given []string) (string, error) {
	stem, ending := web.SplitExtension(subject)
	if folder, isFolder := strings.CutSuffix(subject, "/"); isFolder {
		stem, ending = folder, "/"
	}
	for number := 1; number <= mostCopies; number++ {
		name := fmt.Sprintf("%s (copy %d)%s", stem, number, ending)
		if number == 1 {
			name = stem + " (copy)" + ending
		}
		isTaken, err := h.exists(r, r.bucket.Name, name)
		if err != nil {
			return "", err
		}
		if !isTaken && !slices.Contains(given, name) {
			return name, nil
		}
	}
	return "", errTooManyCopies
}
