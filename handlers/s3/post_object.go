package s3

import (
	"cmp"
	"net/http"
	"net/url"

	"cairn/handlers/s3/s3err"
	"cairn/storage"
)

func (c *call) postObject() error {
	form, err := c.verifier.Form(c.r, c.bucket)
	if err != nil {
		return err
	}
	if err := c.admit(form.KeyID, form.Fields); err != nil {
		return err
	}
	if acl := form.Fields.Get("acl"); acl != "" {
		form.Fields.Set("X-Amz-Acl", acl)
	}
	if form.Fields.Get("X-Amz-Write-Offset-Bytes") != "" {
		return s3err.NotImplemented.New("A form cannot append.")
	}
	c.key = form.Fields.Get("key")
	if err := c.operation.checkSupported(form.Fields); err != nil {
		return err
	}
	digests, err := digestsIn(form.Fields)
	if err != nil {
		return err
	}
	acl, err := c.newVersionACL(form.Fields)
	if err != nil {
		return err
	}
	tags, err := parseTagDocument(form.Fields.Get("tagging"))
	if err != nil {
		return err
	}
	metadata, err := metadataIn(form.Fields)
	if err != nil {
		return err
	}
	written, err := c.store.Put(c.ctx(), c.actor, storage.PutRequest{
		Bucket: c.bucket, Key: c.key, Body: &boundedBody{body: form.File}, Digests: digests,
		Metadata: metadata, Tags: tags, ACL: acl,
	})
	if err != nil {
		return err
	}
	c.setUploaded(written)
	c.answerForm(form.Fields, written)
	return nil
}

func (c *call) answerForm(fields http.Header, written *storage.Written) {
	target, err := url.Parse(cmp.Or(fields.Get("success_action_redirect"), fields.Get("redirect")))
	if err == nil && (target.Scheme == "http" || target.Scheme == "https") {
		if target.RawQuery != "" {
			target.RawQuery += "&"
		}
		target.RawQuery += "bucket=" + url.QueryEscape(c.bucket) + "&key=" + url.QueryEscape(c.key) + "&etag=" + url.QueryEscape(quoted(written.ETag))
		c.set("Location", target.String())
		c.w.WriteHeader(http.StatusSeeOther)
		return
	}
	c.set("Location", c.objectURL())
	switch fields.Get("success_action_status") {
	case "200":
	case "201":
		x := newBareDocument("PostResponse")
		c.writeLocation(x, written)
		c.send(http.StatusCreated, x)
	default:
		c.w.WriteHeader(http.StatusNoContent)
	}
}

func (c *call) objectURL() string {
	address := url.URL{Scheme: cmp.Or(c.r.URL.Scheme, "http"), Host: c.r.Host, Path: "/" + c.bucket + "/" + c.key}
	if c.r.TLS != nil {
		address.Scheme = "https"
	}
	if c.hostBucket != "" {
		address.Path = "/" + c.key
	}
	return address.String()
}

func (c *call) writeLocation(x *document, written *storage.Written) {
	x.text("Location", c.objectURL())
	x.text("Bucket", c.bucket)
	x.optional("Key", readable(c.key))
	x.etag(written.ETag)
}
