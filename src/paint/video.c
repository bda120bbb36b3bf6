#include "video.h"

#include "allocation.h"

#include <errno.h>
#include <stdlib.h>
#include <string.h>

static const char *filter_for(VideoFormat format)
{
    if (!format.is_gif) /* what slide programs can play needs even sides */
        return "pad=ceil(iw/2)*2:ceil(ih/2)*2,format=yuv420p";
    /* One palette makes a far smaller file, but ffmpeg keeps every frame in memory to find it. */
    if (format.frames * (uint64_t)format.width * (uint64_t)format.height < 300000000)
        return "split[a][b];[a]palettegen[p];[b][p]paletteuse=dither=none";
    return "split[a][b];[a]palettegen=stats_mode=single[p];[b][p]paletteuse=new=1:dither=none";
}

bool video_open(Video *video, const char *path, VideoFormat format, HanoiError *error)
{
    if (!safe_file_replace(&video->file, path, error))
        return false;
    const HanoiText size = hanoi_text("%dx%d", format.width, format.height);
    const HanoiText rate = hanoi_text("%d", format.rate);
    /* "file:" keeps any name from being read as an option or an address. */
    const HanoiText output = hanoi_text("file:%s", video->file.temporary.text);
    /* clang-format off */
    const char *const arguments[] = {
        "ffmpeg", "-loglevel", "error", "-y",
        "-f", "rawvideo", "-pixel_format", "rgb24", "-video_size", size.text,
        "-framerate", rate.text, "-i", "pipe:0",
        "-vf", filter_for(format), "-f", format.is_gif ? "gif" : "mp4", output.text, NULL};
    /* clang-format on */
    video->encoder = platform_start(arguments);
    if (video->encoder.input) {
        video->row = hanoi_allocate((size_t)format.width, 3);
        return true;
    }
    const int cause = errno;
    safe_file_finish(&video->file, false, NULL);
    return hanoi_fail(error,
                      "GIF and MP4 need ffmpeg, which cannot be started (%s). Install it with "
                      "'sudo apt install ffmpeg', 'brew install ffmpeg' or from ffmpeg.org; PNG, "
                      "SVG and TikZ work without it",
                      strerror(cause));
}

bool video_add(Video *video, const Raster *raster)
{
    const size_t width = (size_t)raster->surface->w;
    for (int y = 0; y < raster->surface->h; y++) {
        raster_row(raster, y, video->row);
        if (fwrite(video->row, 3, width, video->encoder.input) != width)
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
    return hanoi_fail(error, "cannot write %s: ffmpeg did not finish it",
                      hanoi_printable(video->file.path.text, 160).text);
}
