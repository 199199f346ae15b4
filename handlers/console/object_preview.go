package console

import (
	"io"

	"cairn/storage"
	"cairn/web"
)

const previewBytes = 256 << 10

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
	object, err := h.store.Open(r.ctx(), r.actor, r.readRef(version.Key, web.VersionName(version)))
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
