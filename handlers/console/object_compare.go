package console

import (
	"net/http"

	"cairn/storage"
	"cairn/web"
)

const compareBytes = 1 << 20

var errNotComparable = refusal{http.StatusUnprocessableEntity, "only text of up to 1 MiB can be compared; download both versions instead"}

func (h *console) compareVersions(r bucketRequest) error {
	from, before, err := h.comparableText(r, r.FormValue("from"))
	if err != nil {
		return err
	}
	to, after, err := h.comparableText(r, r.FormValue("to"))
	if err != nil {
		return err
	}
	diff, err := web.NewDiff(before, after)
	if err != nil {
		return err
	}
	return h.render(r, http.StatusOK, web.ComparePage(r.bucket, from, to, diff))
}

func (h *console) comparableText(r bucketRequest, versionID string) (*storage.Version, string, error) {
	version, err := h.statToRead(r, r.key(), versionID)
	if err != nil {
		return nil, "", err
	}
	text, err := h.readText(r, version, compareBytes)
	if err != nil {
		return nil, "", err
	}
	if text.Kind != web.TextPreview || text.Shown > 0 {
		return nil, "", errNotComparable
	}
	return version, text.Text, nil
}
