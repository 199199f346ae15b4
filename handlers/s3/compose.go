package s3

import (
	"cmp"
	"encoding/xml"
	"strconv"
	"strings"

	"cairn/handlers/s3/s3err"
	"cairn/storage"
	"cairn/storage/checksum"
)

// maxComposeXML has room for the most sources, each with a long key.
const maxComposeXML = 16 << 20

// composeRequest is the body in Google Cloud Storage's XML API. The elements
// besides Component and Name are Cairn's own.
type composeRequest struct {
	XMLName    xml.Name `xml:"ComposeRequest"`
	Components []struct {
		Name, Bucket, IfMatch, IfNoneMatch string
		VersionID                          string          `xml:"VersionId"`
		Unknown                            unknownElements `xml:",any"`
	} `xml:"Component"`
	DeleteSources bool
	Unknown       unknownElements `xml:",any"`
}

func (r composeRequest) sources(bucket string) ([]storage.ComposeSource, error) {
	sources := make([]storage.ComposeSource, len(r.Components))
	for i, component := range r.Components {
		if err := component.Unknown.refuse(); err != nil {
			return nil, err
		}
		sources[i].Ref = storage.Ref{Bucket: cmp.Or(component.Bucket, bucket), Key: component.Name, VersionID: component.VersionID}
		sources[i].Conditions = storage.ReadConditions{IfMatch: component.IfMatch, IfNoneMatch: component.IfNoneMatch}
	}
	return sources, r.Unknown.refuse()
}

func (c *call) compose() error {
	for name := range c.r.Header {
		if strings.HasPrefix(name, "X-Goog-If-") || strings.HasPrefix(name, "X-Goog-Meta-") || name == "X-Goog-Acl" {
			return s3err.NotImplemented.New("Cairn does not implement %s; use S3's header for this.", strings.ToLower(name))
		}
	}
	var request composeRequest
	if err := c.readXML(maxComposeXML, &request); err != nil {
		return err
	}
	sources, err := request.sources(c.bucket)
	if err != nil {
		return err
	}
	described, err := c.readDescription()
	if err != nil {
		return err
	}
	written, err := c.store.Compose(c.ctx(), c.actor, storage.ComposeRequest{
		Bucket: c.bucket, Key: c.key, Sources: sources, DeleteSources: request.DeleteSources,
		Metadata: described.metadata, Tags: described.tags, ACL: described.acl, Conditions: c.writeConditions(),
	})
	if err != nil {
		return err
	}
	c.setUploaded(written)
	c.setChecksum(written.Sum(), false)
	return nil
}

func (c *call) setComposite(version *storage.Version) {
	if version.Components > 0 {
		c.set("x-goog-hash", "crc32c="+checksum.OfCRC32C(version.CRC32C).Value)
		c.set("x-goog-component-count", strconv.Itoa(version.Components))
	}
}
