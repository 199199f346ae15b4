package s3

import (
	"bytes"
	"encoding/json"
	"errors"
	"io"
	"strings"

	"cairn/handlers/s3/s3err"
)

const maxJSON = 64 << 10

// readJSON takes one object, and refuses unknown fields: a mistyped dry_run must not start a job.
func (c *call) readJSON(into any) error {
	body, err := c.readDocument(maxJSON)
	if err != nil {
		return err
	}
	if !bytes.HasPrefix(bytes.TrimSpace(body), []byte("{")) {
		return s3err.InvalidArgument.New("The body must be a JSON object.")
	}
	decoder := json.NewDecoder(bytes.NewReader(body))
	decoder.DisallowUnknownFields()
	if err := decoder.Decode(into); err != nil {
		return malformedJSON(err)
	}
	if _, err := decoder.Token(); !errors.Is(err, io.EOF) {
		return s3err.InvalidArgument.New("The body has more after its JSON object.")
	}
	return nil
}

func malformedJSON(err error) error {
	if wrong, found := errors.AsType[*json.UnmarshalTypeError](err); found {
		return s3err.InvalidArgument.New("The field %s takes a %s, not a %s.", wrong.Field[strings.LastIndexByte(wrong.Field, '.')+1:], wrong.Type.Kind(), wrong.Value)
	}
	return s3err.InvalidArgument.New("The body is not what this operation takes: %s.", strings.TrimPrefix(err.Error(), "json: "))
}

func (c *call) sendJSON(status int, reply any) {
	c.set("Content-Type", "application/json")
	c.w.WriteHeader(status)
	_ = json.NewEncoder(c.w).Encode(reply) // Nothing is left to tell a client that has gone.
}

func (c *call) failInJSON(refusal *s3err.Error) {
	reply := map[string]string{"code": refusal.Code.Name, "message": refusal.Message, "request_id": c.observed.ID}
	for _, detail := range refusal.Details {
		reply[detail.Name] = detail.Value
	}
	c.sendJSON(refusal.Code.Status, reply)
}
