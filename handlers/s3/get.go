package s3

import (
	"errors"
	"fmt"
	"net/http"
	"strconv"
	"strings"

	"cairn/handlers/s3/s3err"
	"cairn/storage"
	"cairn/storage/checksum"
	"cairn/storage/errs"
)

// selection is the bytes that a download sends.
type selection struct {
	span
	partial bool
	// sum is the checksum of exactly these bytes, if one is known.
	sum checksum.Sum
}

// getObject serves HEAD as well.
func (c *call) getObject() error {
	ref, err := c.ref()
	if err != nil {
		return err
	}
	if c.actor.UserID == "" && c.overridesHeaders() {
		return s3err.InvalidRequest.New("Response headers cannot be overridden in an anonymous request.")
	}
	reader, err := c.store.Open(c.ctx(), c.actor, ref)
	if err != nil {
		return err
	}
	defer reader.Close()
	if proceed, err := c.checkRead(reader.Object); !proceed {
		return err
	}
	selected, err := c.selectBytes(reader.Object)
	if err != nil {
		return err
	}
	if c.r.Method == get {
		if err := reader.Limit(selected.offset, selected.length); err != nil {
			return err
		}
	}
	if err := c.announceExpiry(reader.Object); err != nil {
		return err
	}
	c.startDownload(reader.Object, selected)
	if c.r.Method == head {
		return nil
	}
	if _, err := reader.WriteTo(c.w); err != nil {
		// The status has been sent: only a broken connection can still say that this failed.
		panic(http.ErrAbortHandler)
	}
	return nil
}

func (c *call) overridesHeaders() bool {
	for name := range c.query {
		if strings.HasPrefix(name, "response-") {
			return true
		}
	}
	return false
}

// checkRead judges the request's conditions, and sets the headers that identify the version. If the client's copy
// is current, it answers 304 and proceed is false.
func (c *call) checkRead(object *storage.Object) (proceed bool, err error) {
	failed, notModified := c.readConditions("").Judge(&object.Version)
	if failed {
		return false, errs.PreconditionFailed
	}
	c.set("ETag", quoted(object.ETag))
	c.set("Last-Modified", object.Modified().Format(http.TimeFormat))
	c.setVersion("x-amz-version-id", object.Entry, object.Bucket.Versioning)
	if notModified {
		c.set("Cache-Control", object.Metadata.CacheControl)
		c.set("Expires", object.Metadata.Expires)
		c.w.WriteHeader(http.StatusNotModified)
	}
	return !notModified, nil
}

func (c *call) selectBytes(object *storage.Object) (selected selection, err error) {
	requested := c.header("Range")
	if c.query.Has("partNumber") {
		if requested != "" {
			return selected, s3err.InvalidRequest.New("A request cannot have both a range and a part number.")
		}
		return c.selectPart(object)
	}
	if validator := c.header("If-Range"); validator != "" && validator != quoted(object.ETag) &&
		validator != object.Modified().Format(http.TimeFormat) {
		requested = ""
	}
	if selected.span, selected.partial, err = parseRange(requested, object.Size); errors.Is(err, s3err.InvalidRange) {
		c.set("Content-Range", fmt.Sprintf("bytes */%d", object.Size))
	}
	if selected.length == object.Size {
		selected.sum = object.Sum()
	}
	return selected, err
}

// selectPart counts parts from 1, whatever numbers they were uploaded under.
func (c *call) selectPart(object *storage.Object) (selection, error) {
	number, err := c.partNumber()
	if err != nil {
		return selection{}, err
	}
	assembly, err := c.store.Assembly(c.ctx(), object)
	if err != nil {
		return selection{}, err
	}
	parts := assembly.Parts
	if len(parts) == 0 {
		parts = []storage.Part{{Size: object.Size, Checksum: object.Sum()}}
	} else {
		c.set("x-amz-mp-parts-count", strconv.Itoa(len(parts)))
	}
	if number > len(parts) {
		return selection{}, s3err.InvalidPartNumber.New("The object has no part %d.", number).
			With("PartNumberRequested", strconv.Itoa(number)).With("ActualPartCount", strconv.Itoa(len(parts)))
	}
	selected := selection{span: span{length: parts[number-1].Size}, sum: parts[number-1].Checksum, partial: parts[number-1].Size > 0}
	for _, earlier := range parts[:number-1] {
		selected.offset += earlier.Size
	}
	return selected, nil
}

func (c *call) startDownload(object *storage.Object, selected selection) {
	c.describe(object)
	c.setComposite(&object.Version)
	if strings.EqualFold(c.header("X-Amz-Checksum-Mode"), "ENABLED") {
		c.setChecksum(selected.sum, object.Checksum.Composite())
	}
	c.set("Content-Length", strconv.FormatInt(selected.length, 10))
	if selected.partial {
		c.set("Content-Range", selected.contentRange(object.Size))
		c.w.WriteHeader(http.StatusPartialContent)
	}
}
