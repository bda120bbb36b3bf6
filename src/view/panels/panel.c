#include "panel.h"

const Panel *panel_of(PanelKind kind)
{
    static const Panel *const panels[PANELS] = {
#define ROW(NAME, panel, ...) &(panel),
#include "panel_rows.h"
    };
    return panels[kind];
}

bool panel_is_on(const Description *shown, PanelKind kind)
{
    const bool is_on[PANELS] = {
#define ROW(NAME, panel, when) when,
#include "panel_rows.h"
    };
    return is_on[kind];
}

PanelKind panel_find(const Canvas *canvas, Site site, PanelKind from)
{
    for (PanelKind kind = from; kind < PANELS; kind++) {
        const Panel *panel = panel_of(kind);
        if (panel->site == site && panel_is_on(canvas->shown, kind) &&
            (panel->left_out == OMIT_NOTHING || canvas->omission < panel->left_out))
            return kind;
    }
    return PANELS;
}

LaneSpan panel_lanes(const Canvas *canvas, const Panel *panel)
{
    const LaneSpan lanes = canvas_lanes(canvas);
    return panel->is_shared || canvas->shown->first_board_leads ? (LaneSpan){lanes.first, 1}
                                                                : lanes;
}

Claim page_claim(const Canvas *canvas, Point upright)
{
    const Point least = canvas->is_narrow ? upright : (Point){WINDOW_WIDTH, WINDOW_HEIGHT};
    return (Claim){.least = {least.x * canvas->unit, least.y * canvas->unit},
                   .gap = 0.6f * canvas->unit};
}
