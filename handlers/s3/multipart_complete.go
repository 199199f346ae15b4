package s3

import (
	"encoding/xml"
	"strconv"
	"strings"

	"cairn/handlers/s3/s3err"
	"cairn/storage"
	"cairn/storage/checksum"
)

type completeRequest struct {
	Parts []struct {
		PartNumber int
		ETag       string
		Others     []struct {
			XMLName xml.Name
			Value   string `xml:",chardata"`
		} `xml:",any"`
	} `xml:"Part"`
}

func (r completeRequest) parts() ([]storage.Part, error) {
	if len(r.Parts) == 0 {
		return nil, s3err.InvalidRequest.New("A completion must list at least one part.")
	}
	if len(r.Parts) > storage.MaxParts {
		return nil, s3err.MalformedXML.New("A completion can list at most %d parts.", storage.MaxParts)
	}
	parts := make([]storage.Part, len(r.Parts))
	for i, listed := range r.Parts {
		parts[i] = storage.Part{Number: listed.PartNumber, ETag: strings.TrimSpace(listed.ETag)}
		for _, other := range listed.Others {
			if name, isChecksum := strings.CutPrefix(other.XMLName.Local, "Checksum"); isChecksum && other.Value != "" {
				parts[i].Checksum = checksum.Sum{Algorithm: checksum.Algorithm(name), Value: other.Value}
			}
		}
	}
	return parts, nil
}

// completion reads the request, whose checksum headers describe the object and not the XML.
func (c *call) completion() (completion storage.Completion, err error) {
	digest, err := contentMD5(c.r.Header)
	if err != nil {
		return completion, err
	}
	body, err := c.readBody(maxListXML, storage.Digests{MD5: digest})
	if err != nil {
		return completion, err
	}
	var request completeRequest
	if err := decodeXML(body, &request); err != nil {
		return completion, err
	}
	if text := c.header("X-Amz-Mp-Object-Size"); text != "" {
		size, err := strconv.ParseInt(text, 10, 64)
		if err != nil {
			return completion, s3err.InvalidArgument.New("x-amz-mp-object-size must be a number of bytes.")
		}
		completion.Size = &size
	}
	if completion.Checksum, err = checksumIn(c.r.Header); err != nil {
		return completion, err
	}
	completion.Conditions = c.writeConditions()
	completion.Parts, err = request.parts()
	return completion, err
}

func (c *call) completeUpload() error {
	completion, err := c.completion()
	if err != nil {
		return err
	}
	written, err := c.store.CompleteUpload(c.ctx(), c.actor, c.upload(), completion)
	if err != nil {
		return err
	}
	c.setWritten(written)
	x := newDocument("CompleteMultipartUploadResult")
	c.writeLocation(x, written)
	x.checksumWithType(written.Checksum)
	return c.reply(x)
}
