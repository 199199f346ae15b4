package s3

import (
	"errors"
	"net/http"

	"cairn/handlers/s3/s3err"
	"cairn/storage"
	"cairn/storage/errs"
)

const maxBatchKeys = 1000

func (c *call) deleteObject() error {
	ref, err := c.ref()
	if err != nil {
		return err
	}
	result, err := c.store.Delete(c.ctx(), c.actor, c.bucket, storage.Deletion{Key: c.key, VersionID: ref.VersionID, IfMatch: c.list("If-Match")})
	if err != nil {
		return err
	}
	c.set("x-amz-version-id", result.VersionID)
	if result.Marker {
		c.set("x-amz-delete-marker", "true")
	}
	return c.noContent(nil)
}

type deleteRequest struct {
	Quiet   bool
	Objects []struct {
		Key       string
		VersionID string `xml:"VersionId"`
		ETag      string
		Unknown   unknownElements `xml:",any"`
	} `xml:"Object"`
}

func (r deleteRequest) deletions() ([]storage.Deletion, error) {
	if len(r.Objects) == 0 || len(r.Objects) > maxBatchKeys {
		return nil, s3err.MalformedXML.New("A batch must name 1 to %d keys.", maxBatchKeys)
	}
	deletions := make([]storage.Deletion, len(r.Objects))
	for i, object := range r.Objects {
		if err := object.Unknown.refuse(); err != nil {
			return nil, err
		}
		deletions[i] = storage.Deletion{Key: object.Key, VersionID: object.VersionID, IfMatch: object.ETag}
	}
	return deletions, nil
}

func (c *call) deleteObjects() error {
	var request deleteRequest
	if err := c.readXML(maxListXML, &request); err != nil {
		return err
	}
	deletions, err := request.deletions()
	if err != nil {
		return err
	}
	if err := c.requireCode(deletions); err != nil {
		return err
	}
	results := c.store.DeleteMany(c.ctx(), c.actor, c.bucket, deletions)
	if err := failureOfAll(results); err != nil {
		return err
	}
	x := newDocument("DeleteResult")
	for i, result := range results {
		if result.Err != nil || !request.Quiet {
			x.deletion(deletions[i], result)
		}
	}
	return c.reply(x)
}

// failureOfAll returns an error if every deletion failed for a reason that concerns the whole request, such as an
// outage. Reporting that as the request's failure makes clients retry it.
func failureOfAll(results []storage.DeleteResult) error {
	for _, result := range results {
		if result.Err == nil {
			return nil
		}
	}
	if first := results[0].Err; errors.Is(first, errs.NoSuchBucket) || translate(first).Code.Status >= http.StatusInternalServerError {
		return first
	}
	return nil
}

func (x *document) deletion(asked storage.Deletion, result storage.DeleteResult) {
	name := "Deleted"
	if result.Err != nil {
		name = "Error"
	}
	x.element(name, func() {
		x.text("Key", asked.Key)
		x.optional("VersionId", asked.VersionID)
		if result.Err != nil {
			refusal := translate(result.Err)
			x.text("Code", refusal.Code.Name)
			x.text("Message", refusal.Message)
		} else if result.Marker {
			x.flag("DeleteMarker", true)
			x.text("DeleteMarkerVersionId", result.VersionID)
		}
	})
}
