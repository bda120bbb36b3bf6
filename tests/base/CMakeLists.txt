hanoi_test(folder)
if(NOT WIN32)
  hanoi_test(safe_file)
endif()
