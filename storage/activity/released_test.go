package activity

import (
	"testing"

	"cairn/e2e/released"
)

func TestReleasedWebhookFieldsRemain(t *testing.T) {
	released.Check(t, "webhook", released.Fields("webhook", announcement{}))
}
