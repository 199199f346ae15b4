package s3

import (
	"cairn/storage"
	"cairn/storage/access"
	"cairn/storage/paging"
)

func (c *call) listUploads() error {
	l, err := c.newLister("ListMultipartUploadsResult", "max-uploads", c.query.Get("key-marker"))
	if err != nil {
		return err
	}
	page, err := c.store.Uploads(c.ctx(), c.actor, l.query, c.query.Get("upload-id-marker"))
	if err != nil {
		return err
	}
	page = within(l, page)
	l.heading("Bucket", "MaxUploads", page.Next)
	l.key("Prefix", l.query.Prefix)
	l.key("KeyMarker", l.query.After)
	l.text("UploadIdMarker", c.query.Get("upload-id-marker"))
	l.optionalKey("NextKeyMarker", page.Next)
	if last := len(page.Items) - 1; page.Next != "" && !page.Items[last].Folder {
		l.text("NextUploadIdMarker", page.Items[last].ID.String())
	}
	for _, upload := range page.Items {
		if upload.Folder {
			l.folders = append(l.folders, upload.Key)
			continue
		}
		l.element("Upload", func() {
			l.key("Key", upload.Key)
			l.time("Initiated", upload.ID.Time())
			l.upload(l.people, &upload.Upload)
		})
	}
	return c.reply(l.finish())
}

func (x *document) upload(people people, upload *storage.Upload) {
	x.text("UploadId", upload.ID.String())
	people.write(x, "Initiator", upload.Owner)
	people.write(x, "Owner", upload.Owner)
	x.storageClass(upload.Metadata.StorageClass)
	if upload.Algorithm != "" {
		x.text("ChecksumAlgorithm", string(upload.Algorithm))
		x.text("ChecksumType", checksumType(!upload.FullObject))
	}
}

func (c *call) listParts() error {
	limit, err := count("max-parts", c.query.Get("max-parts"), paging.Max)
	if err != nil {
		return err
	}
	after, err := count("part-number-marker", c.query.Get("part-number-marker"), 0)
	if err != nil {
		return err
	}
	limit = min(limit, paging.Max)
	upload, parts, err := c.store.Parts(c.ctx(), c.actor, c.upload(), after, limit+1)
	if err != nil {
		return err
	}
	if err := c.announceAbort(access.ListMultipartUploadParts, upload); err != nil {
		return err
	}
	x := newDocument("ListPartsResult")
	x.text("Bucket", c.bucket)
	x.optional("Key", readable(c.key))
	x.upload(c.people(), upload)
	x.parts(parts, after, limit)
	return c.reply(x)
}

// parts writes a page from the parts that follow the marker.
func (x *document) parts(rest []storage.Part, after, limit int) {
	page := rest[:min(limit, len(rest))]
	x.number("PartNumberMarker", int64(after))
	x.number("MaxParts", int64(limit))
	x.flag("IsTruncated", limit > 0 && len(rest) > limit)
	if len(page) > 0 {
		x.number("NextPartNumberMarker", int64(page[len(page)-1].Number))
	}
	for _, part := range page {
		x.element("Part", func() {
			x.number("PartNumber", int64(part.Number))
			x.number("Size", part.Size)
			x.checksum(part.Checksum)
			if part.ETag != "" {
				x.etag(part.ETag)
				x.time("LastModified", part.Written)
			}
		})
	}
}
