package console

import (
	"errors"
	"net/http"
	"strings"

	"github.com/labstack/echo/v4"

	"cairn/storage/errs"
	"cairn/web"
)

func (h *console) showWebhook(c echo.Context) error {
	return h.renderWebhook(c, http.StatusOK, web.WebhookView{})
}

func (h *console) renderWebhook(c echo.Context, status int, view web.WebhookView) error {
	hook, err := h.store.Activity.Webhook(c.Request().Context(), actorOf(c))
	if err == nil {
		view.Hook = &hook
	} else if !errors.Is(err, errs.NoWebhook) {
		return err
	}
	return h.render(c, status, web.WebhookPage(view))
}

// setWebhook answers with the page itself, so that the secret passes through no cookie or address.
func (h *console) setWebhook(c echo.Context) error {
	secret, err := h.store.Activity.SetWebhook(c.Request().Context(), actorOf(c), strings.TrimSpace(c.FormValue("url")))
	if form, status, ok := formWithError(c, err, fieldsByError{errs.InvalidWebhook: "url"}); ok {
		return h.renderWebhook(c, status, web.WebhookView{Form: form})
	}
	if err != nil {
		return err
	}
	return h.renderWebhook(c, http.StatusOK, web.WebhookView{Secret: secret})
}

func (h *console) tryWebhook(c echo.Context) error {
	problem, err := h.store.Activity.TryWebhook(c.Request().Context(), actorOf(c))
	if err != nil {
		return err
	}
	if problem != "" {
		return h.redirect(c, web.WebhookPath, web.Notice{Text: "The test message was not delivered.", Tone: web.Caution})
	}
	return h.redirect(c, web.WebhookPath, done("The test message was delivered."))
}

func (h *console) removeWebhook(c echo.Context) error {
	if err := h.store.Activity.RemoveWebhook(c.Request().Context(), actorOf(c)); err != nil {
		return err
	}
	return h.redirect(c, web.WebhookPath, done("Removed the webhook."))
}
