package s3

import (
	"cmp"
	"slices"
	"strconv"
	"strings"

	"cairn/handlers/s3/s3err"
	"cairn/storage"
	"cairn/storage/access"
)

func (c *call) getCORS() error {
	bucket, err := c.bucketFor(access.GetBucketCORS)
	if err != nil {
		return err
	}
	if len(bucket.CORS) == 0 {
		return s3err.NoSuchCORSConfiguration.New("The bucket has no CORS rules.")
	}
	x := newDocument("CORSConfiguration")
	for _, rule := range bucket.CORS {
		x.element("CORSRule", func() {
			x.optional("ID", rule.ID)
			x.each("AllowedOrigin", rule.Origins)
			x.each("AllowedMethod", rule.Methods)
			x.each("AllowedHeader", rule.Headers)
			x.each("ExposeHeader", rule.ExposeHeaders)
			if rule.MaxAgeSeconds != nil {
				x.number("MaxAgeSeconds", int64(*rule.MaxAgeSeconds))
			}
		})
	}
	return c.reply(x)
}

func (c *call) putCORS() error {
	var configuration struct {
		Rules []struct {
			ID            string
			Origins       []string `xml:"AllowedOrigin"`
			Methods       []string `xml:"AllowedMethod"`
			Headers       []string `xml:"AllowedHeader"`
			ExposeHeaders []string `xml:"ExposeHeader"`
			MaxAgeSeconds *int
		} `xml:"CORSRule"`
	}
	if err := c.readXML(maxSettingsXML, &configuration); err != nil {
		return err
	}
	if len(configuration.Rules) == 0 {
		return s3err.MalformedXML.New("At least one CORSRule is needed.")
	}
	rules := make([]storage.CORSRule, len(configuration.Rules))
	for i, rule := range configuration.Rules {
		rules[i] = storage.CORSRule(rule)
	}
	return c.store.SetCORS(c.ctx(), c.actor, c.bucket, rules)
}

func (c *call) deleteCORS() error {
	return c.noContent(c.store.SetCORS(c.ctx(), c.actor, c.bucket, nil))
}

// preflight answers a browser's OPTIONS request.
func (c *call) preflight() error {
	c.originChecked = true
	if err := c.charge(""); err != nil {
		return err
	}
	if err := c.enter(""); err != nil {
		return err
	}
	method := c.header("Access-Control-Request-Method")
	if c.header("Origin") == "" || method == "" {
		return s3err.BadRequest.New("A preflight needs the headers Origin and Access-Control-Request-Method.")
	}
	headers := strings.FieldsFunc(strings.ToLower(c.list("Access-Control-Request-Headers")), func(r rune) bool { return r == ',' || r == ' ' })
	allowed, err := c.applyCORS(method, headers)
	if err == nil && !allowed {
		return s3err.AccessForbidden.New("No CORS rule of the bucket allows this origin, method and headers.")
	}
	c.set("Access-Control-Allow-Headers", strings.Join(headers, ", "))
	return err
}

// allowOrigin lets a page read the reply, errors too, where a rule says so.
// It costs a query, so it must come after the rate limit, and a throttled request goes without.
func (c *call) allowOrigin() {
	if c.header("Origin") == "" || c.bucket == "" || c.originChecked || c.observed.Throttled {
		return
	}
	c.originChecked = true
	// A failure to read the bucket shows in the operation itself.
	_, _ = c.applyCORS(cmp.Or(c.header("Access-Control-Request-Method"), c.r.Method), nil)
}

func (c *call) applyCORS(method string, headers []string) (allowed bool, err error) {
	origin := c.header("Origin")
	c.set("Vary", "Origin, Access-Control-Request-Headers, Access-Control-Request-Method")
	rule, err := c.store.MatchCORS(c.ctx(), c.bucket, origin, method, headers)
	if rule == nil {
		return false, err
	}
	if slices.Contains(rule.Origins, "*") {
		origin = "*"
	} else {
		c.set("Access-Control-Allow-Credentials", "true")
	}
	c.set("Access-Control-Allow-Origin", origin)
	c.set("Access-Control-Allow-Methods", strings.Join(rule.Methods, ", "))
	c.set("Access-Control-Expose-Headers", strings.Join(rule.ExposeHeaders, ", "))
	if rule.MaxAgeSeconds != nil {
		c.set("Access-Control-Max-Age", strconv.Itoa(*rule.MaxAgeSeconds))
	}
	return true, nil
}
