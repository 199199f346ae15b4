package console

var adminPermissions = map[string]permission{
	"GET /metrics":               {allowed: asAdmin},
	"GET /admin":                 {allowed: asAdmin},
	"GET /admin/overview":        {allowed: asAdmin},
	"GET /admin/overview/passes": {allowed: asAdmin, input: "worker=collector"},
	"POST /admin/workers":        {allowed: asAdmin, input: "worker=reaper&order=run"},

	"POST /admin/overview/protection": {allowed: asAdmin, input: "protection=on"},

	"GET /admin/integrity":      {allowed: asAdmin},
	"GET /admin/reaper":         {allowed: asAdmin},
	"GET /admin/reaper/preview": {allowed: asAdmin},

	"GET /admin/sites":        {allowed: asAdmin},
	"GET /admin/sites/new":    {allowed: asAdmin},
	"POST /admin/sites/new":   {allowed: asAdmin, input: "bucket=$bucket&name=west&endpoint=$endpoint&access_key=$key&secret=$secret", prepare: (*scene).addPeer},
	"GET /admin/sites/order":  {allowed: asAdmin, input: "order=remove-link&bucket=$bucket&link=west", prepare: (*scene).addLink},
	"POST /admin/sites/order": {allowed: asAdmin, input: "order=remove-link&bucket=$bucket&link=west", prepare: (*scene).addLink},

	"GET /admin/users":                    {allowed: asAdmin},
	"GET /admin/users/new":                {allowed: asAdmin},
	"POST /admin/users/new":               {allowed: asAdmin, input: "name=eve&email=eve@example.com"},
	"GET /admin/users/:id":                {allowed: asAdmin, prepare: (*scene).addOtherUser},
	"POST /admin/users/:id":               {allowed: asAdmin, input: "disabled=1", prepare: (*scene).addOtherUser},
	"POST /admin/users/:id/password":      {allowed: asAdmin, input: "password=" + password, prepare: (*scene).addOtherUser},
	"POST /admin/users/:id/second-factor": {allowed: asAdmin, prepare: (*scene).addUserWithSecondFactor},
	"POST /admin/users/:id/link":          {allowed: asAdmin, input: "subject=$name", prepare: (*scene).addOtherUser},
	"POST /admin/users/:id/unlink":        {allowed: asAdmin, prepare: (*scene).addLinkedUser},
	"POST /admin/users/:id/remove":        {allowed: asAdmin, input: "confirm=$name", prepare: (*scene).addOtherUser},
	"GET /admin/groups":                   {allowed: asAdmin},
	"POST /admin/groups":                  {allowed: asAdmin, input: "name=staff"},
	"GET /admin/groups/:id":               {allowed: asAdmin, prepare: (*scene).addGroup},
	"POST /admin/groups/:id":              {allowed: asAdmin, input: "name=$name-renamed", prepare: (*scene).addGroup},
	"POST /admin/groups/:id/members":      {allowed: asAdmin, input: "user=stranger", prepare: (*scene).addGroup},
	"POST /admin/groups/:id/remove":       {allowed: asAdmin, input: "confirm=$name", prepare: (*scene).addGroup},

	"POST /admin/users/:id/password-link":        {allowed: asAdmin, prepare: (*scene).addOtherUser},
	"POST /admin/users/:id/password-link/revoke": {allowed: asAdmin, prepare: (*scene).addPasswordLink},

	"GET /set-password":  {allowed: anyone, input: "token=$token", perVisitor: (*scene).addPasswordLink},
	"POST /set-password": {allowed: anyone, input: "token=$token&password=" + password, perVisitor: (*scene).addPasswordLink, signsOut: true},

	"GET /admin/usage":           {allowed: asAdmin},
	"GET /admin/usage/bucket":    {allowed: asAdmin, input: "name=$bucket"},
	"POST /admin/usage/bucket":   {allowed: asAdmin, input: "name=$bucket&bytes=1GB"},
	"GET /admin/webhook":         {allowed: asAdmin},
	"POST /admin/webhook":        {allowed: asAdmin, input: "url=$receiver", prepare: (*scene).addReceiver, shows: "data-secret"},
	"POST /admin/webhook/test":   {allowed: asAdmin, prepare: (*scene).addWebhook},
	"POST /admin/webhook/remove": {allowed: asAdmin, prepare: (*scene).addWebhook},
}
