// Stands in for the SDK's header with vkd3d's, which has the calling convention of its library.
#pragma once
#define WIDL_EXPLICIT_AGGREGATE_RETURNS
#include <vkd3d_windows.h>
#include <vkd3d_d3d12.h>
#include <vkd3d_utils.h>

#define IID_PPV_ARGS(pointer) __uuidof(*(pointer)), reinterpret_cast<void**>(pointer)
#define D3D12_FLOAT32_MAX 3.402823466e+38f
