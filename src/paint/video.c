#include "video.h"

#include "base/allocation.h"
#include "base/arithmetic.h"

#include <errno.h>
#include <stdlib.h>
#include <string.h>

#if defined(_WIN32)
#define FFMPEG_INSTALLER "winget install ffmpeg"
#elif defined(__APPLE__)
#define FFMPEG_INSTALLER "brew install ffmpeg"
#else
#define FFMPEG_INSTALLER "sudo apt install ffmpeg"
#endif

enum { PIXEL_BYTES = 3 };

static const char *gif_filter(VideoFormat format)
{
    /* One palette makes a far smaller file, but ffmpeg keeps every frame in memory to find it. */
    if (format.frames * (uint64_t)format.width * (uint64_t)format.height < 300000000)
        return "split[a][b];[a]palettegen[p];[b][p]paletteuse=dither=none";
    return "split[a][b];[a]palettegen=stats_mode=single[p];[b][p]paletteuse=new=1:dither=none";
}

static Process start_encoder(const char *path, VideoFormat format)
{
    const HanoiText size = hanoi_text("%dx%d", format.width, format.height);
    const HanoiText rate = hanoi_text("%d", format.rate);
    /* "file:" keeps any name from being read as an option or an address. */
    const HanoiText output = hanoi_text("file:%s", path);
    /* Without -xerror, ffmpeg reports success when the disk fills as it ends the file. */
    /* clang-format off */
#define READ_FRAMES "ffmpeg", "-loglevel", "error", "-xerror", "-y", \
    "-f", "rawvideo", "-pixel_format", "rgb24", "-video_size", size.text, \
    "-framerate", rate.text, "-i", "pipe:0"
    const char *const gif[] = {
        READ_FRAMES, "-vf", gif_filter(format), "-f", "gif", output.text, NULL};
    /* Slide programs play H.264, from whichever encoder this ffmpeg has. They guess at colours
     * that are not tagged; these are sRGB, stored as in HD video. */
    const char *const mp4[] = {
        READ_FRAMES, "-vf", "scale=out_color_matrix=bt709:out_range=tv:flags=accurate_rnd",
        "-pix_fmt", "yuv420p", "-colorspace", "bt709", "-color_range", "tv",
        "-color_primaries", "bt709", "-color_trc", "iec61966-2-1",
        "-codec:v", "h264", "-f", "mp4", output.text, NULL};
#undef READ_FRAMES
    /* clang-format on */
    return platform_start(format.is_gif ? gif : mp4);
}

bool video_open(Video *video, const char *path, VideoFormat format, HanoiError *error)
{
    if (!safe_file_replace(&video->file, path, error))
        return false;
    if (!format.is_gif) { /* its colours are stored for 2 by 2 pixels */
        format.width += format.width % 2;
        format.height += format.height % 2;
    }
    video->format = format;
    video->encoder = start_encoder(video->file.temporary.text, format);
    if (video->encoder.input) {
        video->row = hanoi_allocate((size_t)format.width, PIXEL_BYTES);
        return true;
    }
    const int cause = errno;
    safe_file_finish(&video->file, false, NULL);
    return hanoi_fail(error,
                      "GIF and MP4 need ffmpeg, which cannot be started (%s). Install it with "
                      "'" FFMPEG_INSTALLER "' or from ffmpeg.org; PNG, "
                      "SVG and TikZ work without it",
                      strerror(cause));
}

/* Where the video is a pixel larger than the raster, the last column and row are repeated. */
bool video_add(Video *video, const Raster *raster)
{
    const size_t width = (size_t)video->format.width;
    const size_t drawn = (size_t)raster->surface->w;
    for (int y = 0; y < video->format.height; y++) {
        raster_row(raster, HANOI_MIN(y, raster->surface->h - 1), video->row);
        if (width > drawn)
            memcpy(video->row + drawn * PIXEL_BYTES, video->row + (drawn - 1) * PIXEL_BYTES,
                   PIXEL_BYTES);
        if (fwrite(video->row, PIXEL_BYTES, width, video->encoder.input) != width)
            return false;
    }
    return true;
}

bool video_close(Video *video, bool complete, HanoiError *error)
{
    free(video->row);
    if (platform_finish(&video->encoder) && complete)
        return safe_file_finish(&video->file, true, error);
    safe_file_finish(&video->file, false, NULL);
    return hanoi_fail(error, "cannot write %s: ffmpeg did not finish it%s",
                      hanoi_printable(video->file.path.text, 160).text,
                      video->format.is_gif ? "" : " (for MP4 it needs an H.264 encoder)");
}
