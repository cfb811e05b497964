"""What strokes, labels, images and checks share.

`artists` has their base class.
`renderers` tells the kinds of output apart and makes off-screen ones. `backdrop` gives
an artist the pixels under it, in any output. `order` says when the helpers of a layer
draw, `overlays` finds what lies over the panels, and `boxes` works out the room that a
box needs.
"""
