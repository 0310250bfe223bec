/* Times vkd3d's CreateUnorderedAccessView on the views that CommitBenchmark makes, and prints nanoseconds a call. */
#define COBJMACROS
#define INITGUID
#define WIDL_C_INLINE_WRAPPERS
#include <stdio.h>
#include <time.h>
#include <unistd.h>
#include <vkd3d_windows.h>
#include <vkd3d_d3d12.h>
#include <vkd3d_utils.h>

enum { VIEWS = 4096, STRIDE = 32, ELEMENTS = 8, ROUNDS = 20, BATCHES = 100 };

#define MUST(call) if (FAILED(call)) { fputs(#call " failed\n", stderr); return 1; }

static double now(void)
{
    struct timespec time;
    clock_gettime(CLOCK_MONOTONIC, &time);
    return time.tv_sec * 1e9 + time.tv_nsec;
}

int main(void)
{
    ID3D12Device *device;
    ID3D12DescriptorHeap *heap;
    ID3D12Resource *buffer;
    D3D12_DESCRIPTOR_HEAP_DESC heapDesc = {
        D3D12_DESCRIPTOR_HEAP_TYPE_CBV_SRV_UAV, VIEWS, D3D12_DESCRIPTOR_HEAP_FLAG_SHADER_VISIBLE };
    D3D12_HEAP_PROPERTIES memory = { D3D12_HEAP_TYPE_DEFAULT };
    D3D12_RESOURCE_DESC bufferDesc = {
        .Dimension = D3D12_RESOURCE_DIMENSION_BUFFER, .Width = VIEWS * ELEMENTS * STRIDE, .Height = 1,
        .DepthOrArraySize = 1, .MipLevels = 1, .SampleDesc.Count = 1, .Layout = D3D12_TEXTURE_LAYOUT_ROW_MAJOR,
        .Flags = D3D12_RESOURCE_FLAG_ALLOW_UNORDERED_ACCESS };
    MUST(D3D12CreateDevice(NULL, D3D_FEATURE_LEVEL_11_0, &IID_ID3D12Device, (void **)&device));
    MUST(ID3D12Device_CreateDescriptorHeap(device, &heapDesc, &IID_ID3D12DescriptorHeap, (void **)&heap));
    MUST(ID3D12Device_CreateCommittedResource(device, &memory, D3D12_HEAP_FLAG_NONE, &bufferDesc,
        D3D12_RESOURCE_STATE_COMMON, NULL, &IID_ID3D12Resource, (void **)&buffer));
    SIZE_T first = ID3D12DescriptorHeap_GetCPUDescriptorHandleForHeapStart(heap).ptr;
    UINT increment = ID3D12Device_GetDescriptorHandleIncrementSize(device, heapDesc.Type);

    for (int round = 0; round < ROUNDS; round++) {
        double start = now();
        for (int call = 0; call < BATCHES * VIEWS; call++) {
            int slot = call % VIEWS;
            D3D12_UNORDERED_ACCESS_VIEW_DESC desc = { .ViewDimension = D3D12_UAV_DIMENSION_BUFFER };
            desc.Buffer = (D3D12_BUFFER_UAV){ slot * ELEMENTS, ELEMENTS, STRIDE };
            D3D12_CPU_DESCRIPTOR_HANDLE dest = { first + slot * increment };
            ID3D12Device_CreateUnorderedAccessView(device, buffer, NULL, &desc, dest);
        }
        printf("call\t%f\n", (now() - start) / (BATCHES * VIEWS));
    }
    fflush(stdout);
    _exit(0);
}
