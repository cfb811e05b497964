"""What strokes, labels, images and checks share.

`renderers` tells the kinds of output apart and makes off-screen ones. `backdrop`
gives an artist the pixels under it, in any of them. `order` says when the helpers
of a layer draw. `boxes` measures turned boxes.
"""
