package console

import (
	"io"
	"net/http"

	"cairn/storage"
	"cairn/web"
)

const (
	previewBytes = 256 << 10
	compareBytes = 1 << 20
)

var errNotComparable = refusal{http.StatusUnprocessableEntity, "only text of up to 1 MiB can be compared; download both versions instead"}

// preview never fails: a page whose content is damaged still leads to the other versions.
func (h *console) preview(r bucketRequest, version *storage.Version) web.Preview {
	if _, kind := inlineType(version.Key, version.Metadata.ContentType); kind != web.NoPreview && version.Size > 0 {
		return web.Preview{Kind: kind}
	}
	text, err := h.readText(r, version, previewBytes)
	if err != nil {
		h.log(r).Error("preview failed", "error", err)
		_, message := explain(err)
		return web.Preview{Problem: message}
	}
	return text
}

// readText reads up to limit bytes. Content that is not text gives no preview.
func (h *console) readText(r bucketRequest, version *storage.Version, limit int64) (web.Preview, error) {
	object, err := h.store.Open(r.ctx(), r.actor, r.ref(version.Key, version.VersionID()))
	if err != nil {
		return web.Preview{}, err
	}
	defer func() { _ = object.Close() }()
	raw, err := io.ReadAll(io.LimitReader(object, limit))
	if err != nil {
		return web.Preview{}, err
	}
	decoded, ok := decodeText(raw, object.Size <= limit)
	if !ok {
		return web.Preview{}, nil
	}
	preview := web.Preview{Kind: web.TextPreview, Text: decoded.text, Encoding: decoded.encoding}
	if object.Size > limit {
		preview.Shown = limit
	}
	return preview, nil
}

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
	version, err := h.stat(r, r.key(), versionID)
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
